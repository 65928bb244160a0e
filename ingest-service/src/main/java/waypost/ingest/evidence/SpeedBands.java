package waypost.ingest.evidence;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import waypost.ingest.road.Unit;

/** Gathers the errors of sections' speeds by how fast the traffic truly was. */
final class SpeedBands {
    private static final int[] FROM_MPH = {0, 30, 45, 60};
    private static final double KMH_PER_MPH = Unit.MI.toMm(1) / 1e6;
    private static final double MOST_ERROR_KMH = 10 * KMH_PER_MPH;
    private static final double MOST_BIAS_KMH = 5 * KMH_PER_MPH;

    private final double[] lengths = new double[FROM_MPH.length];
    private final double[] errors = new double[FROM_MPH.length];
    private final double[] biases = new double[FROM_MPH.length];

    void add(double length, double trueKmh, double reportedKmh, double errorKmh) {
        int band = FROM_MPH.length - 1;
        while (trueKmh < FROM_MPH[band] * KMH_PER_MPH) {
            band--;
        }
        lengths[band] += length;
        errors[band] += length * errorKmh;
        biases[band] += length * (reportedKmh - trueKmh);
    }

    List<Evidence.SpeedBand> list() {
        return IntStream.range(0, FROM_MPH.length).mapToObj(this::band).toList();
    }

    private Evidence.SpeedBand band(int i) {
        Integer toMph = i + 1 < FROM_MPH.length ? FROM_MPH[i + 1] : null;
        if (lengths[i] == 0) {
            return new Evidence.SpeedBand(FROM_MPH[i], toMph, 0, null, null, null);
        }
        double errorKmh = errors[i] / lengths[i];
        double biasKmh = biases[i] / lengths[i];
        return new Evidence.SpeedBand(
                FROM_MPH[i],
                toMph,
                lengths[i] / Arrays.stream(lengths).sum(),
                errorKmh,
                biasKmh,
                errorKmh <= MOST_ERROR_KMH && Math.abs(biasKmh) <= MOST_BIAS_KMH);
    }
}
