package waypost.ingest.readings;

import java.util.List;
import java.util.function.Supplier;
import waypost.ingest.refusal.Words;
import waypost.ingest.table.Upload;

/** Counts the rows that share a flaw, so that they get one warning, which names the first. */
public final class Tally {
    private final String flaw;
    private long rows;
    private String firstPlace = "";

    Tally(String flaw) {
        this.flaw = flaw;
    }

    public void add(Supplier<String> place) {
        if (rows++ == 0) {
            firstPlace = place.get();
        }
    }

    public void add(Upload file, long row) {
        add(() -> file.place(row));
    }

    void report(List<String> warnings) {
        if (rows > 0) {
            warnings.add(Words.count(rows, "row") + " " + flaw + " (see " + firstPlace + ").");
        }
    }
}
