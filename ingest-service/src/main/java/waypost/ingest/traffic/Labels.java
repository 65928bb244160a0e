package waypost.ingest.traffic;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import waypost.ingest.refusal.Words;
import waypost.ingest.table.Column;
import waypost.ingest.table.Row;
import waypost.ingest.table.Table;
import waypost.ingest.table.Upload;

/** Gathers what a column of readings names, such as their stations, before the readings themselves are read. */
public final class Labels {
    private static final int MOST_LABELS = 100_000;

    private Labels() {}

    /** The distinct texts of the rows that are {@code wanted}, in the order in which they first come. */
    public static Set<String> gather(List<Table> tables, Function<Table, Column> columnOf, Predicate<Row> wanted) {
        Set<String> labels = new LinkedHashSet<>();
        for (Table table : tables) {
            Column column = columnOf.apply(table);
            table.forEachRow(row -> {
                if (wanted.test(row) && !row.isTotal(column) && !row.isTotal(table.column(0))) {
                    if (row.text(column).isEmpty()) {
                        throw row.refuse(column, "is blank. Fill it in, or remove the row.");
                    }
                    labels.add(row.text(column));
                    checkCount(table.upload(), labels.size());
                }
            });
        }
        return labels;
    }

    static void checkCount(Upload file, int labels) {
        if (labels > MOST_LABELS) {
            throw file.tooLarge(Words.count(MOST_LABELS, "station name"), "Send only this corridor's stations.");
        }
    }
}
