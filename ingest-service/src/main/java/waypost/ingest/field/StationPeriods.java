package waypost.ingest.field;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import waypost.ingest.readings.Series;

/** One station's readings gathered into periods, with its short gaps filled. NaN is no value. */
final class StationPeriods {
    /** The longest time without a reading that is filled. */
    static final int LONGEST_GAP_S = 30 * 60;

    final long distanceMm;
    final double[] speedKmh;
    final double[] count;
    final double[] trueTimeS;
    /** The periods that reach into a gap too long to fill. */
    final BitSet silent = new BitSet();

    long readings;
    long imputedReadings;

    /** {@code parts} are the station's series, in time order. */
    StationPeriods(long distanceMm, List<Series> parts, int intervalS, Span span) {
        this.distanceMm = distanceMm;
        int periods = span.periodCount();
        var speed = new VehicleMeans(periods);
        var trueTime = new VehicleMeans(periods);
        var counts = new PeriodMeans(periods);
        long heardUntilS = span.startS();
        for (Series part : parts) {
            for (int i = 0; i < part.size(); i++) {
                long fromS = Math.max(span.startS(), part.epochS()[i]);
                long toS = Math.min(span.endS(), part.epochS()[i] + intervalS);
                // A reading that straddles two periods is shared between them by time.
                for (int period = periodAt(span, fromS); fromS < toS && span.startOfS(period) < toS; period++) {
                    double seconds = (double)
                            (Math.min(toS, span.startOfS(period + 1)) - Math.max(fromS, span.startOfS(period)));
                    speed.add(period, part.speedKmh()[i], part.count()[i], seconds);
                    trueTime.add(period, part.trueTimeS()[i], part.count()[i], seconds);
                    // Counts add; scaling their mean makes up for an interval that is missing.
                    counts.add(period, part.count()[i] * span.periodS() / intervalS, seconds);
                }
                if (fromS < toS && !Double.isNaN(part.speedKmh()[i])) {
                    noteGap(span, heardUntilS, fromS);
                    heardUntilS = toS;
                    readings++;
                    imputedReadings += part.observedPct()[i] == 0 ? 1 : 0;
                }
            }
        }
        noteGap(span, heardUntilS, span.endS());
        if (readings == 0) {
            silent.set(0, periods);
        }
        speedKmh = filled(IntStream.range(0, periods).mapToDouble(speed::mean).toArray());
        count = filled(IntStream.range(0, periods).mapToDouble(counts::mean).toArray());
        trueTimeS = IntStream.range(0, periods).mapToDouble(trueTime::mean).toArray();
    }

    private void noteGap(Span span, long fromS, long toS) {
        if (toS - fromS > LONGEST_GAP_S) {
            silent.set(periodAt(span, fromS), periodAt(span, toS - 1) + 1);
        }
    }

    private static int periodAt(Span span, long epochS) {
        return (int) ((epochS - span.startS()) / span.periodS());
    }

    private double[] filled(double[] values) {
        double[] periods = IntStream.range(0, values.length).asDoubleStream().toArray();
        double[] line = Linear.interpolate(periods, values, periods);
        return IntStream.range(0, values.length)
                .mapToDouble(p -> silent.get(p) ? values[p] : line[p])
                .toArray();
    }

    /** Equation 1 is a mean over vehicles, so readings weigh by their counts; where counts are lacking, by time. */
    private static final class VehicleMeans {
        private final PeriodMeans byVehicles;
        private final PeriodMeans byTime;

        VehicleMeans(int periods) {
            byVehicles = new PeriodMeans(periods);
            byTime = new PeriodMeans(periods);
        }

        void add(int period, double value, double vehicles, double seconds) {
            byVehicles.add(period, value, vehicles * seconds);
            byTime.add(period, value, seconds);
        }

        double mean(int period) {
            return Double.isNaN(byVehicles.mean(period)) ? byTime.mean(period) : byVehicles.mean(period);
        }
    }
}
