package waypost.ingest.runs;

import java.util.Arrays;
import java.util.stream.IntStream;
import waypost.ingest.readings.Collector;
import waypost.ingest.readings.Origin;
import waypost.ingest.readings.Reading;
import waypost.ingest.readings.StationRows;
import waypost.ingest.refusal.Words;
import waypost.ingest.traffic.Extent;
import waypost.ingest.traffic.Intake;

/** One station's traffic in one run, interval by interval, with its lanes added up. */
final class Sums {
    /** An interval that was recorded for less than this share of its length says too little. */
    private static final double LEAST_SHARE = 0.5;

    /** Likewise where the file does not say when recording ended, and its last vehicle has to tell. */
    private static final double LEAST_REACH = 0.1;

    private static final double WHOLE = 0.95;

    final Outline source;

    private final Extent extent;
    private final Origin origin;
    private final Intervals intervals;
    private final int firstSlot;
    private final double[] counts;
    private final double[] weights;
    private final double[] weightedKmh;
    private final int[] rows;
    private double fromS = Double.POSITIVE_INFINITY;
    private double toS = Double.NEGATIVE_INFINITY;

    Sums(Outline source, Origin origin, Extent extent, Intervals intervals, Run run) {
        this.source = source;
        this.origin = origin;
        this.extent = extent;
        this.intervals = intervals;
        this.firstSlot = intervals.slotAt(run.fromS());
        this.counts = new double[slotCount(intervals, run)];
        this.weights = new double[counts.length];
        this.weightedKmh = new double[counts.length];
        this.rows = new int[counts.length];
    }

    static int slotCount(Intervals intervals, Run run) {
        return intervals.slotAt(run.toS()) - intervals.slotAt(run.fromS()) + 1;
    }

    void add(Outline.Part part, long row, int slot, Traffic traffic) {
        fromS = Math.min(fromS, part.fromS);
        toS = Math.max(toS, part.toS);
        int i = slot - firstSlot;
        rows[i] = (int) Math.max(1, row);
        counts[i] += traffic.count();
        if (traffic.hasSpeed()) {
            long lengthMm = extent.toMm() - extent.fromMm();
            weights[i] += traffic.weight(lengthMm);
            weightedKmh[i] += traffic.weight(lengthMm) * traffic.speedKmhOver(lengthMm);
        }
    }

    boolean hasSpeed() {
        return Arrays.stream(weights).anyMatch(weight -> weight > 0);
    }

    void handOver(long startOfRunS, Intake intake) {
        Collector collector = intake.collector();
        String label = intake.chainage().label(extent.fromMm());
        StationRows station = extent.fromMm() == extent.toMm()
                ? collector.at(extent.fromMm(), label)
                : collector.along(extent.fromMm(), extent.toMm(), label);
        int first = intervals.slotAt(fromS);
        int last = Math.max(first, intervals.slotBefore(toS));
        boolean anyEnough = IntStream.rangeClosed(first, last).anyMatch(this::isEnough);
        for (int slot = first; slot <= last; slot++) {
            int i = slot - firstSlot;
            // In a record of single vehicles, an interval with no row had no vehicle.
            if (rows[i] == 0 && source.longest != null) {
                continue;
            }
            // An interval that the run's start cuts would begin on the day before.
            boolean kept = intervals.startS(slot) >= 0 && (isEnough(slot) || !anyEnough);
            double share = share(slot);
            if (share < WHOLE || !kept) {
                collector.warn(cutShort(kept));
            }
            if (kept) {
                double count = source.statesSpan && share > 0 ? counts[i] / share : counts[i];
                double speedKmh = weights[i] > 0 ? weightedKmh[i] / weights[i] : 0;
                long row = Math.max(1, rows[i]);
                station.add(
                        origin,
                        row,
                        intake.stampAt(source.file(), row, startOfRunS + intervals.startS(slot)),
                        Reading.of(speedKmh, source.about.everyVehicle() ? count : Double.NaN));
            }
        }
    }

    private double share(int slot) {
        return intervals.share(slot, source.statesSpan ? fromS : Double.NEGATIVE_INFINITY, toS);
    }

    private boolean isEnough(int slot) {
        return share(slot) >= (source.statesSpan ? LEAST_SHARE : LEAST_REACH);
    }

    private String cutShort(boolean kept) {
        String start = "Recording covers only part of an interval of " + Words.duration(intervals.intervalS());
        if (!kept) {
            return start + ", too little to use, so that interval is left out.";
        }
        return start + (source.statesSpan ? ", so its counts are scaled up." : ", so its counts may be too low.");
    }
}
