package waypost.ingest.readings;

import java.util.Arrays;

/** A growing column of numbers that takes no room while all are NaN, as most files leave some columns. */
final class Values {
    private double[] values = {};

    void set(int index, double value) {
        if (!Double.isNaN(value)) {
            if (index >= values.length) {
                int old = values.length;
                values = Arrays.copyOf(values, StationRows.roomFor(index));
                Arrays.fill(values, old, values.length, Double.NaN);
            }
            values[index] = value;
        }
    }

    double get(int index) {
        return index < values.length ? values[index] : Double.NaN;
    }

    /** The values at these indexes; none at all for a column that is empty. */
    double[] pick(int[] indexes) {
        double[] picked = new double[values.length == 0 ? 0 : indexes.length];
        Arrays.setAll(picked, i -> get(indexes[i]));
        return picked;
    }
}
