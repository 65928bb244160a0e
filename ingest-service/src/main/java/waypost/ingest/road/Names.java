package waypost.ingest.road;

import waypost.ingest.refusal.Fields;
import waypost.ingest.refusal.Words;
import waypost.ingest.table.Column;
import waypost.ingest.table.Row;

/** The names that a planner's table gives to sensors and places. */
public final class Names {
    private Names() {}

    public static String read(Row row, Column column) {
        String name = Words.oneLine(row.text(column));
        if (name.isEmpty() || name.length() > Fields.LONGEST_NAME) {
            throw row.refuse(column, "does not fit. Give a name of 1 to " + Fields.LONGEST_NAME + " characters.");
        }
        return name;
    }
}
