package waypost.ingest.traffic;

import org.jspecify.annotations.Nullable;
import waypost.ingest.refusal.Words;
import waypost.ingest.table.Column;
import waypost.ingest.table.Row;

/** Reads a row's measured values, and refuses those that no road has. */
public final class Measures {
    private static final double HIGHEST_FLOW = 100_000;

    private Measures() {}

    public static double speedKmh(Row row, Column column, SpeedUnit unit) {
        return unit.toKmh(upTo(row, column, unit.highest()));
    }

    public static double flow(Row row, @Nullable Column column) {
        return upTo(row, column, HIGHEST_FLOW);
    }

    public static double percent(Row row, @Nullable Column column) {
        return upTo(row, column, 100);
    }

    /** NaN for no value, for which detectors write -1 or nothing. */
    public static double upTo(Row row, @Nullable Column column, double highest) {
        double value = row.decimalOrNaN(column);
        if (column != null && value != -1 && (value < 0 || value > highest)) {
            throw row.refuse(
                    column,
                    "is not between 0 and " + Words.whole(highest)
                            + ". Check the column's unit, or leave the value blank if it is missing.");
        }
        return value == -1 ? Double.NaN : value;
    }
}
