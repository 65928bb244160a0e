package waypost.ingest.field;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Treiber and Helbing's adaptive smoothing (2002). It smooths the readings twice, along the waves of free and of
 * congested traffic, and blends the two by how slow the traffic is.
 */
final class AdaptiveSmoothing {
    /** A detector this many kernel widths further off than the nearest weighs under a quarter of a percent as much. */
    private static final double REACH_WIDTHS = 6;

    private static final int MOST_NEIGHBOURS_A_SIDE = 12;

    /** One place's values in each step; NaN where no reading reaches it. */
    record Steps(double[] speedKmh, double[] count) {}

    private final double[] positionsMm;
    private final List<TimeKernel> speeds;
    private final List<TimeKernel> counts;
    private final Smoothing settings;
    private final int stepS;
    private final int steps;
    private final double widthMm;

    /** {@code detectors} are in the direction of travel, and gathered into steps of {@code stepS}. */
    AdaptiveSmoothing(List<StationPeriods> detectors, int stepS, int intervalS, Smoothing settings) {
        this.settings = settings;
        this.stepS = stepS;
        this.steps = detectors.get(0).speedKmh.length;
        this.positionsMm =
                detectors.stream().mapToDouble(one -> (double) one.distanceMm).toArray();
        double spacingMm = (positionsMm[positionsMm.length - 1] - positionsMm[0]) / Math.max(1, positionsMm.length - 1);
        this.widthMm = 1000 * requireNonNullElse(settings.widthM(), Math.max(10, spacingMm / 2000));
        double widthSteps = requireNonNullElse(settings.widthS(), intervalS / 2.0) / stepS;
        this.speeds = detectors.stream()
                .map(one -> new TimeKernel(one.speedKmh, widthSteps))
                .toList();
        this.counts = detectors.stream()
                .map(one -> new TimeKernel(one.count, widthSteps))
                .toList();
    }

    Steps at(double distanceMm) {
        double freeKmh = requireNonNullElse(settings.freeWaveKmh(), 80.0);
        double jamKmh = requireNonNullElse(settings.jamWaveKmh(), -15.0);
        double thresholdKmh = requireNonNullElse(settings.thresholdKmh(), 60.0);
        double transitionKmh = requireNonNullElse(settings.transitionKmh(), 20.0);
        double[] speedKmh = along(freeKmh, distanceMm, speeds);
        double[] count = along(freeKmh, distanceMm, counts);
        double[] jamSpeedKmh = along(jamKmh, distanceMm, speeds);
        double[] jamCount = along(jamKmh, distanceMm, counts);
        for (int k = 0; k < steps; k++) {
            // This is ½·(1 + tanh x), at a tenth of the cost.
            double jam = 1 / (1 + Math.exp(2 * (Math.min(speedKmh[k], jamSpeedKmh[k]) - thresholdKmh) / transitionKmh));
            speedKmh[k] += jam * (jamSpeedKmh[k] - speedKmh[k]);
            count[k] += jam * (jamCount[k] - count[k]);
        }
        return new Steps(speedKmh, count);
    }

    /** The mean under the kernel exp(−|Δx|/σ − |Δt − Δx/c|/τ), with c the wave's speed. */
    private double[] along(double waveKmh, double distanceMm, List<TimeKernel> values) {
        int found = Arrays.binarySearch(positionsMm, distanceMm);
        int next = found >= 0 ? found : -found - 1;
        int from = Math.max(0, next - MOST_NEIGHBOURS_A_SIDE);
        int to = Math.min(positionsMm.length, next + MOST_NEIGHBOURS_A_SIDE);
        double nearestMm = IntStream.range(from, to)
                .mapToDouble(i -> Math.abs(positionsMm[i] - distanceMm))
                .min()
                .orElseThrow();
        double[] sums = new double[steps];
        double[] weights = new double[steps];
        for (int i = from; i < to; i++) {
            double aheadMm = positionsMm[i] - distanceMm;
            double widths = (Math.abs(aheadMm) - nearestMm) / widthMm;
            if (widths <= REACH_WIDTHS) {
                double laterSteps = aheadMm / 1e6 / waveKmh * 3600 / stepS;
                values.get(i).addTo(sums, weights, laterSteps, Math.exp(-widths));
            }
        }
        Arrays.setAll(sums, k -> weights[k] > 0 ? sums[k] / weights[k] : Double.NaN);
        return sums;
    }
}
