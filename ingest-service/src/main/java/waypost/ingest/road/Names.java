package waypost.ingest.road;

import java.text.Normalizer;
import waypost.ingest.refusal.Fields;
import waypost.ingest.refusal.Words;
import waypost.ingest.table.Column;
import waypost.ingest.table.Row;

/** The names that a planner's table gives to stations, sensors and places. */
public final class Names {
    private Names() {}

    /** What stays of a name when another program has written it: with other accents or spaces, or 7 as 7.0. */
    public static String key(String name) {
        String folded = Normalizer.normalize(name, Normalizer.Form.NFKC);
        return folded.endsWith(".0") && folded.matches("\\d+\\.0") ? folded.substring(0, folded.length() - 2) : folded;
    }

    public static String read(Row row, Column column) {
        String name = Words.oneLine(row.text(column));
        if (name.isEmpty() || name.length() > Fields.LONGEST_NAME) {
            throw row.refuse(column, "does not fit. Give a name of 1 to " + Fields.LONGEST_NAME + " characters.");
        }
        return name;
    }
}
