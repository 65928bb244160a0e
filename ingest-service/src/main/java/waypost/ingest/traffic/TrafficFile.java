package waypost.ingest.traffic;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import waypost.ingest.refusal.Words;
import waypost.ingest.table.Headings;
import waypost.ingest.table.Table;
import waypost.ingest.table.TextFile;
import waypost.ingest.table.Upload;
import waypost.ingest.table.Xml;

/** One file of an upload, or one sheet of a workbook. */
public final class TrafficFile {
    private static final int MOST_FILES = 2000;

    private final Upload upload;
    private final String head;
    private final Supplier<Optional<Table>> opener;
    private @Nullable Table table;
    private boolean opened;

    private TrafficFile(Upload upload, String head, Supplier<Optional<Table>> opener) {
        this.upload = upload;
        this.head = head;
        this.opener = opener;
    }

    /** Unpacks the uploads. A table's header is found by {@code columnNames}, and by the headings that the planner names. */
    public static List<TrafficFile> list(List<Upload> uploads, Set<String> columnNames, Answers answers) {
        Set<String> names = new HashSet<>(columnNames);
        answers.headings().values().forEach(heading -> names.add(Headings.spelling(heading)));
        List<Upload> files = uploads.stream()
                .flatMap(upload -> upload.unpack().stream())
                .limit(MOST_FILES + 1)
                .toList();
        if (files.size() > MOST_FILES) {
            throw uploads.get(0).tooLarge(Words.count(MOST_FILES, "file") + " in one upload", "Send fewer days.");
        }
        return files.stream().flatMap(file -> list(file, names).stream()).toList();
    }

    private static List<TrafficFile> list(Upload file, Set<String> columnNames) {
        String head = TextFile.head(file);
        if (head.isEmpty()) {
            List<TrafficFile> sheets = Table.list(file, columnNames).stream()
                    .map(sheet -> new TrafficFile(sheet.upload(), "", () -> Optional.of(sheet)))
                    .toList();
            return sheets.isEmpty() ? List.of(new TrafficFile(file, "", Optional::empty)) : sheets;
        }
        return List.of(new TrafficFile(
                file, head, () -> Table.list(file, columnNames).stream().findFirst()));
    }

    public Upload upload() {
        return upload;
    }

    /** The first 32,000 characters or so; none for a sheet. */
    public String head() {
        return head;
    }

    /** Whether the file, read as a table, has a column with one of these names. */
    public boolean has(List<String> names) {
        return findTable().filter(found -> found.has(names)).isPresent();
    }

    public Table table() {
        return findTable().orElseThrow(() -> Table.empty(upload));
    }

    /** Empty for XML, and for a file with no text. */
    public Optional<Table> findTable() {
        if (!opened) {
            table = Xml.root(head).isEmpty() ? opener.get().orElse(null) : null;
            opened = true;
        }
        return Optional.ofNullable(table);
    }
}
