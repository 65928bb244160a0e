package waypost.ingest.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import waypost.core.problem.Sample;
import waypost.ingest.readings.Coverage;
import waypost.ingest.readings.Series;
import waypost.ingest.readings.Sources;
import waypost.ingest.road.Chainage;

/** Derives a day's cell-by-period field from a dataset's readings. */
public final class FieldMaker {
    private static final double SLOWEST_KMH = 0.001;

    private final Chainage chainage;
    private final Coverage coverage;
    private final @Nullable Smoothing smoothing;
    private final double[] midpointsMm;
    private final double[] lengthsM;

    /** With no {@code smoothing}, cells between detectors are interpolated linearly. */
    public FieldMaker(Chainage chainage, Coverage coverage, @Nullable Smoothing smoothing) {
        this.chainage = chainage;
        this.coverage = coverage;
        this.smoothing = smoothing;
        this.midpointsMm = IntStream.rangeClosed(1, chainage.cellCount())
                .mapToDouble(cell -> (double) chainage.midpointMm(cell))
                .toArray();
        this.lengthsM = chainage.cellLengthsM();
    }

    Coverage coverage() {
        return coverage;
    }

    /** {@code series} covers the span, and lists each station's parts in time order. */
    public DayField derive(List<Series> series, Span span) {
        List<StationPeriods> detectors = gather(series, false, span);
        List<StationPeriods> stretches = gather(series, true, span);
        // Sensors read as detectors do, so where the data has both kinds, the stretches give only the true times.
        List<StationPeriods> main = coverage.detectorCount() > 0 ? detectors : stretches;
        long readings = main.stream().mapToLong(station -> station.readings).sum();
        if (readings == 0) {
            return new DayField.Empty();
        }
        Optional<Hole> hole = Hole.find(main, chainage, span.periodCount());
        if (hole.isPresent()) {
            return new DayField.Holed(hole.get().describe(chainage, span));
        }
        double[][] speedKmh = new double[span.periodCount()][];
        double[][] flow = new double[span.periodCount()][];
        List<StationPeriods> inOrder = byMiddle(main);
        Arrays.setAll(speedKmh, p -> linear(inOrder, station -> station.speedKmh[p]));
        Arrays.setAll(flow, p -> linear(inOrder, station -> station.count[p]));
        if (smoothing != null && coverage.needsInterpolation()) {
            smooth(series, span, smoothing, speedKmh, flow);
        }
        long imputed =
                main.stream().mapToLong(station -> station.imputedReadings).sum();
        long expected = (span.endS() - span.startS())
                / coverage.intervalS()
                * (coverage.detectorCount() > 0 ? coverage.detectorCount() : coverage.stretchCount());
        return new DayField.Filled(
                finish(detectors, stretches, speedKmh, flow),
                new Sources(readings - imputed, imputed, Math.max(0, expected - readings)));
    }

    private List<StationPeriods> gather(List<Series> series, boolean stretches, Span span) {
        Map<Series, List<Series>> byStation =
                new TreeMap<>(Comparator.comparingLong(this::standsAtMm).thenComparingLong(Series::lengthMm));
        series.stream()
                .filter(part -> part.isStretch() == stretches)
                .forEach(part -> byStation
                        .computeIfAbsent(part, first -> new ArrayList<>())
                        .add(part));
        return byStation.values().stream()
                .map(parts -> new StationPeriods(standsAtMm(parts.get(0)), parts, coverage.intervalS(), span))
                .toList();
    }

    /** A cell's own detector stands at its midpoint, where interpolation gives its readings back unchanged. */
    private long standsAtMm(Series series) {
        return coverage.perCell() && !series.isStretch() && chainage.contains(series.distanceMm())
                ? chainage.midpointMm(chainage.cellAt(series.distanceMm()))
                : series.distanceMm();
    }

    private static List<StationPeriods> byMiddle(List<StationPeriods> stations) {
        return stations.stream()
                .sorted(Comparator.comparingDouble(StationPeriods::middleMm))
                .toList();
    }

    private double[] linear(List<StationPeriods> inOrder, ToDoubleFunction<StationPeriods> value) {
        return Linear.interpolate(
                inOrder.stream().mapToDouble(StationPeriods::middleMm).toArray(),
                inOrder.stream().mapToDouble(value).toArray(),
                midpointsMm);
    }

    /** Smooths at the data's own interval, since a period's mean would hide the waves, and then forms the periods. */
    private void smooth(List<Series> series, Span span, Smoothing settings, double[][] speedKmh, double[][] flow) {
        int stepS =
                coverage.intervalS() >= 60 && span.periodS() % coverage.intervalS() == 0 ? coverage.intervalS() : 60;
        int stepsPerPeriod = span.periodS() / stepS;
        var fine =
                new Span(span.startS(), stepS, span.periodCount() * stepsPerPeriod, span.zone(), span.clockChanges());
        var smoothed = new AdaptiveSmoothing(gather(series, false, fine), stepS, coverage.intervalS(), settings);
        for (int i = 0; i < midpointsMm.length; i++) {
            AdaptiveSmoothing.Steps steps = smoothed.at(midpointsMm[i]);
            var speeds = new VehicleMeans(span.periodCount());
            var counts = new PeriodMeans(span.periodCount());
            for (int k = 0; k < fine.periodCount(); k++) {
                speeds.add(k / stepsPerPeriod, steps.speedKmh()[k], steps.count()[k], 1);
                counts.add(k / stepsPerPeriod, steps.count()[k] * stepsPerPeriod, 1);
            }
            for (int p = 0; p < span.periodCount(); p++) {
                speedKmh[p][i] = Double.isNaN(speeds.mean(p)) ? speedKmh[p][i] : speeds.mean(p);
                flow[p][i] = Double.isNaN(counts.mean(p)) ? flow[p][i] : counts.mean(p);
            }
        }
    }

    private Sample finish(
            List<StationPeriods> detectors, List<StationPeriods> stretches, double[][] speedKmh, double[][] flow) {
        List<StationPeriods> inOrder = byMiddle(stretches);
        double[][] trueTimeS = new double[speedKmh.length][];
        for (int p = 0; p < speedKmh.length; p++) {
            int period = p;
            double[] speeds = settled(speedKmh[p]);
            // Times add, so stretches are averaged by their hours per kilometre.
            double[] paces =
                    Stretches.overCells(stretches, one -> 1 / one.speedKmh[period], chainage, inverses(speeds));
            speedKmh[p] = detectors.isEmpty() ? settled(inverses(paces)) : speeds;
            if (coverage.probes() && detectors.isEmpty()) {
                Arrays.fill(flow[p], 0);
            } else if (!coverage.probes() && (detectors.isEmpty() || Double.isNaN(flow[p][0]))) {
                flow[p] = Stretches.overCells(
                        stretches, one -> one.count[period], chainage, linear(inOrder, one -> one.count[period]));
            }
            flow[p] = Arrays.stream(flow[p])
                    .map(count -> Double.isNaN(count) ? 0 : rounded(count))
                    .toArray();
            trueTimeS[p] = trueTimesS(detectors, p, paces);
        }
        return new Sample(trueTimeS, flow, speedKmh, null);
    }

    private double[] trueTimesS(List<StationPeriods> detectors, int period, double[] hoursPerKm) {
        double[] timesS = new double[lengthsM.length];
        Arrays.setAll(timesS, i -> rounded(lengthsM[i] * hoursPerKm[i] * 3.6));
        for (StationPeriods station : detectors) {
            if (coverage.hasTrueTimes() && chainage.contains(station.distanceMm) && station.trueTimeS[period] > 0) {
                timesS[chainage.cellAt(station.distanceMm) - 1] = rounded(station.trueTimeS[period]);
            }
        }
        return timesS;
    }

    private static double[] settled(double[] speedKmh) {
        return Arrays.stream(speedKmh)
                .map(kmh -> Math.max(SLOWEST_KMH, rounded(kmh)))
                .toArray();
    }

    private static double[] inverses(double[] values) {
        return Arrays.stream(values).map(value -> 1 / value).toArray();
    }

    /** Six decimals lose nothing that was measured, and halve a problem file. */
    private static double rounded(double value) {
        return Math.rint(value * 1e6) / 1e6;
    }
}
