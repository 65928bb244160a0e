package waypost.ingest.readings;

import java.util.Arrays;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.table.Upload;

/** One station's rows as they are read, in growing arrays: an upload can hold millions. */
final class StationRows {
    private static final int FIRST_CAPACITY = 16;

    /** What the rows of one file share. */
    record Origin(Upload file, boolean countsPerHour) {}

    final long distanceMm;
    /** The pile as its first row writes it. */
    final String label;

    int size;
    Origin[] origin = new Origin[FIRST_CAPACITY];
    int[] row = new int[FIRST_CAPACITY];
    int[] stampId = new int[FIRST_CAPACITY];
    double[] speedKmh = new double[FIRST_CAPACITY];
    double[] flow = new double[FIRST_CAPACITY];
    double[] trueTimeS = new double[FIRST_CAPACITY];
    double[] observedPct = new double[FIRST_CAPACITY];

    StationRows(long distanceMm, String label) {
        this.distanceMm = distanceMm;
        this.label = label;
    }

    /** Makes room for one more row, and gives its index. */
    int append() {
        if (size == row.length) {
            int capacity = size + size / 2;
            origin = Arrays.copyOf(origin, capacity);
            row = Arrays.copyOf(row, capacity);
            stampId = Arrays.copyOf(stampId, capacity);
            speedKmh = Arrays.copyOf(speedKmh, capacity);
            flow = Arrays.copyOf(flow, capacity);
            trueTimeS = Arrays.copyOf(trueTimeS, capacity);
            observedPct = Arrays.copyOf(observedPct, capacity);
        }
        return size++;
    }

    boolean sameValues(int i, int j) {
        return Double.compare(speedKmh[i], speedKmh[j]) == 0
                && Double.compare(flow[i], flow[j]) == 0
                && Double.compare(trueTimeS[i], trueTimeS[j]) == 0;
    }

    String place(int i) {
        return origin[i].file().place(row[i]);
    }

    Refusal refuse(int i, String complaint) {
        return origin[i].file().refuse(row[i], complaint);
    }
}
