package waypost.ingest.field;

import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import waypost.ingest.readings.Series;

/** One station's readings gathered into periods, with its short gaps filled. NaN is no value. */
final class StationPeriods {
    /** The longest time without a reading that is filled. */
    static final int LONGEST_GAP_S = 30 * 60;

    final long distanceMm;
    /** Past {@code distanceMm} for a stretch. */
    final long endMm;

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
        this.endMm = distanceMm + parts.get(0).lengthMm();
        // A stretch's mean is that of its times, and so of the inverse speeds.
        DoubleUnaryOperator averaged = endMm > distanceMm ? kmh -> 1 / kmh : kmh -> kmh;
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
                    speed.add(period, averaged.applyAsDouble(part.speedKmh(i)), part.count(i), seconds);
                    trueTime.add(period, part.trueTimeS(i), part.count(i), seconds);
                    // Counts add; scaling their mean makes up for an interval that is missing.
                    counts.add(period, part.count(i) * span.periodS() / intervalS, seconds);
                }
                if (fromS < toS && !Double.isNaN(part.speedKmh(i))) {
                    noteGap(span, heardUntilS, fromS);
                    heardUntilS = toS;
                    readings++;
                    imputedReadings += part.isImputed(i) ? 1 : 0;
                }
            }
        }
        noteGap(span, heardUntilS, span.endS());
        if (readings == 0) {
            silent.set(0, periods);
        }
        speedKmh = filled(IntStream.range(0, periods)
                .mapToDouble(speed::mean)
                .map(averaged)
                .toArray());
        count = filled(IntStream.range(0, periods).mapToDouble(counts::mean).toArray());
        trueTimeS = IntStream.range(0, periods).mapToDouble(trueTime::mean).toArray();
    }

    double middleMm() {
        return (distanceMm + endMm) / 2.0;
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
}
