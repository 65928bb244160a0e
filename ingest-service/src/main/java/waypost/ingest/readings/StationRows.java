package waypost.ingest.readings;

import java.util.Arrays;
import java.util.stream.Stream;
import waypost.ingest.refusal.Refusal;

/** One station's rows as they are read, in growing arrays: an upload can hold millions. */
public final class StationRows {
    final long distanceMm;
    /** 0 for a point of the road. */
    final long lengthMm;
    /** The pile or name as its first row writes it. */
    final String label;

    final Values speedKmh = new Values();
    final Values flow = new Values();
    final Values trueTimeS = new Values();
    final Values observedPct = new Values();
    int size;
    Origin[] origin = {};
    int[] stampId = {};
    private int[] row = {};
    private final Collector collector;

    StationRows(Collector collector, long distanceMm, long lengthMm, String label) {
        this.collector = collector;
        this.distanceMm = distanceMm;
        this.lengthMm = lengthMm;
        this.label = label;
    }

    /** No vehicles means no speed and no time: a zero is missing, not a jam. */
    public void add(Origin from, long rowNumber, int stamp, Reading reading) {
        collector.count(from.file);
        from.count(reading.flow());
        if (size == row.length) {
            origin = Arrays.copyOf(origin, roomFor(size));
            row = Arrays.copyOf(row, origin.length);
            stampId = Arrays.copyOf(stampId, origin.length);
        }
        int i = size++;
        origin[i] = from;
        row[i] = (int) rowNumber;
        stampId[i] = stamp;
        speedKmh.set(i, reading.speedKmh() > 0 ? reading.speedKmh() : Double.NaN);
        flow.set(i, reading.flow());
        trueTimeS.set(i, reading.trueTimeS() > 0 ? reading.trueTimeS() : Double.NaN);
        observedPct.set(i, reading.observedPct());
        if (reading.speedKmh() == 0 && reading.flow() > 0) {
            collector
                    .tally("had vehicles but a speed of 0, which counts as no speed")
                    .add(() -> place(i));
        }
    }

    static int roomFor(int index) {
        return index + 8 + index / 4;
    }

    boolean sameValues(int i, int j) {
        return Stream.of(speedKmh, flow, trueTimeS)
                .allMatch(column -> Double.compare(column.get(i), column.get(j)) == 0);
    }

    String place(int i) {
        return origin[i].file.place(row[i]);
    }

    Refusal refuse(int i, String complaint) {
        return origin[i].file.refuse(row[i], complaint);
    }
}
