package waypost.ingest.evidence;

import java.util.Arrays;
import java.util.Optional;

/** Student's 95% interval of a mean. */
final class MeanInterval {
    /** The 97.5th percentile of t, for 1 to 5 degrees of freedom; beyond that its series is good to 0.1%. */
    private static final double[] T = {12.706, 4.303, 3.182, 2.776, 2.571};

    private static final double Z = 1.959964;

    private MeanInterval() {}

    /** Empty for a single value. */
    static Optional<Double> halfWidth(double[] values) {
        int freedom = values.length - 1;
        if (freedom < 1) {
            return Optional.empty();
        }
        double mean = Arrays.stream(values).average().orElseThrow();
        double variance = Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / freedom;
        double t = freedom <= T.length
                ? T[freedom - 1]
                : Z + 2.3723 / freedom + 2.8225 / Math.pow(freedom, 2) + 2.5558 / Math.pow(freedom, 3);
        return Optional.of(t * Math.sqrt(variance / values.length));
    }
}
