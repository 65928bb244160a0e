package waypost.ingest.field;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import waypost.core.problem.Sample;
import waypost.ingest.readings.Coverage;
import waypost.ingest.readings.Series;
import waypost.ingest.road.Chainage;

/** Derives a day's cell-by-period field from a dataset's readings. */
public final class FieldMaker {
    private static final double SLOWEST_KMH = 0.001;

    private final Chainage chainage;
    private final Coverage coverage;
    private final double[] midpointsMm;
    private final double[] lengthsM;

    public FieldMaker(Chainage chainage, Coverage coverage) {
        this.chainage = chainage;
        this.coverage = coverage;
        this.midpointsMm = IntStream.rangeClosed(1, chainage.cellCount())
                .mapToDouble(cell -> (double) chainage.midpointMm(cell))
                .toArray();
        this.lengthsM = chainage.cellLengthsM();
    }

    /** {@code series} covers the span, and lists each station's parts in time order. */
    public DayField derive(List<Series> series, Span span) {
        Map<Long, List<Series>> byStation =
                series.stream().collect(Collectors.groupingBy(this::standsAtMm, TreeMap::new, Collectors.toList()));
        List<StationPeriods> stations = byStation.entrySet().stream()
                .map(station -> new StationPeriods(station.getKey(), station.getValue(), coverage.intervalS(), span))
                .toList();
        long readings = stations.stream().mapToLong(station -> station.readings).sum();
        if (readings == 0) {
            return new DayField.Empty();
        }
        Optional<Hole> hole = Hole.find(stations, chainage, span.periodCount());
        if (hole.isPresent()) {
            return new DayField.Holed(hole.get().describe(chainage, span));
        }
        return new DayField.Filled(
                fill(stations, span.periodCount()),
                readings,
                stations.stream().mapToLong(station -> station.imputedReadings).sum());
    }

    /** A cell's own station stands at its midpoint, where interpolation gives its readings back unchanged. */
    private long standsAtMm(Series series) {
        return coverage.perCell() && chainage.contains(series.distanceMm())
                ? chainage.midpointMm(chainage.cellAt(series.distanceMm()))
                : series.distanceMm();
    }

    private Sample fill(List<StationPeriods> stations, int periodCount) {
        double[] stationsMm = stations.stream()
                .mapToDouble(station -> (double) station.distanceMm)
                .toArray();
        double[][] speedKmh = new double[periodCount][];
        double[][] flow = new double[periodCount][];
        double[][] trueTimeS = new double[periodCount][];
        for (int p = 0; p < periodCount; p++) {
            int period = p;
            double[] speeds = stations.stream()
                    .mapToDouble(station -> station.speedKmh[period])
                    .toArray();
            double[] counts = stations.stream()
                    .mapToDouble(station -> station.count[period])
                    .toArray();
            speedKmh[p] = Arrays.stream(Linear.interpolate(stationsMm, speeds, midpointsMm))
                    .map(kmh -> Math.max(SLOWEST_KMH, rounded(kmh)))
                    .toArray();
            flow[p] = Arrays.stream(Linear.interpolate(stationsMm, counts, midpointsMm))
                    .map(count -> Double.isNaN(count) ? 0 : rounded(count))
                    .toArray();
            trueTimeS[p] = trueTimesS(stations, p, speedKmh[p]);
        }
        return new Sample(trueTimeS, flow, speedKmh, null);
    }

    private double[] trueTimesS(List<StationPeriods> stations, int period, double[] speedKmh) {
        double[] timesS = new double[lengthsM.length];
        Arrays.setAll(timesS, i -> rounded(lengthsM[i] / speedKmh[i] * 3.6));
        for (StationPeriods station : stations) {
            if (coverage.hasTrueTimes() && chainage.contains(station.distanceMm) && station.trueTimeS[period] > 0) {
                timesS[chainage.cellAt(station.distanceMm) - 1] = rounded(station.trueTimeS[period]);
            }
        }
        return timesS;
    }

    /** Six decimals lose nothing that was measured, and halve a problem file. */
    private static double rounded(double value) {
        return Math.rint(value * 1e6) / 1e6;
    }
}
