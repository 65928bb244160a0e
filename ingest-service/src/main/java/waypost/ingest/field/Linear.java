package waypost.ingest.field;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Linear interpolation. */
final class Linear {
    private Linear() {}

    /**
     * The values at {@code wanted}, from those at {@code known}; both rise. Values of NaN are passed over, the outermost
     * values hold beyond the ends, and with no value at all the answers are NaN.
     */
    static double[] interpolate(double[] known, double[] values, double[] wanted) {
        int[] valid = IntStream.range(0, known.length)
                .filter(i -> !Double.isNaN(values[i]))
                .toArray();
        double[] answers = new double[wanted.length];
        if (valid.length == 0) {
            Arrays.fill(answers, Double.NaN);
            return answers;
        }
        int before = 0;
        for (int i = 0; i < wanted.length; i++) {
            while (before + 1 < valid.length && known[valid[before + 1]] <= wanted[i]) {
                before++;
            }
            int a = valid[before];
            int b = valid[Math.min(before + 1, valid.length - 1)];
            double share = a == b ? 0 : Math.max(0, (wanted[i] - known[a]) / (known[b] - known[a]));
            answers[i] = values[a] + share * (values[b] - values[a]);
        }
        return answers;
    }
}
