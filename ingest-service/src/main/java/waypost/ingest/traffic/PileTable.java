package waypost.ingest.traffic;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import waypost.ingest.readings.Collector;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Template;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.Chainage;
import waypost.ingest.road.PileColumn;
import waypost.ingest.table.Column;
import waypost.ingest.table.Formulas;
import waypost.ingest.table.Row;
import waypost.ingest.table.Table;
import waypost.ingest.table.Upload;

/** The planner's table of where named things are: a detector at a pile, a link from a pile to an end pile. */
public final class PileTable {
    static final List<String> NAME = List.of("name", "station", "id", "link", "edge");
    static final List<String> END = List.of("end_pile", "end_km", "end_milepost", "to_pile");
    private static final int MOST_NAMES = 50_000;

    /** Distances from the corridor's start, which may lie beyond its ends. They are equal for a point. */
    public record Extent(long fromMm, long toMm) {}

    private record Entry(
            Upload file,
            long row,
            @Nullable Long fromMm,
            @Nullable Long toMm) {}

    private final Chainage chainage;
    private final Collector collector;
    private final Map<String, Entry> entryByName = new HashMap<>();
    private final Map<String, Refusal> clashByName = new HashMap<>();
    private final List<Refusal> faults = new ArrayList<>();

    PileTable(Chainage chainage, Collector collector) {
        this.chainage = chainage;
        this.collector = collector;
    }

    public boolean isEmpty() {
        return entryByName.isEmpty();
    }

    /** Whether the table has a row for the name, with a pile or without. */
    public boolean lists(String name) {
        return entryByName.containsKey(key(name));
    }

    /**
     * The distances of those named points that have a pile. The others are left out, with a warning; if that is all of
     * them, the planner is asked for the table. {@code kind} is what they are, such as "detector".
     */
    public Map<String, Long> points(Upload file, String kind, Collection<String> names) {
        Map<String, Long> points = new LinkedHashMap<>();
        placed(file, kind, names, false)
                .forEach((name, entry) -> points.put(name, Objects.requireNonNull(entry.fromMm)));
        return points;
    }

    /** Likewise for things with a length, such as links. */
    public Map<String, Extent> stretches(Upload file, String kind, Collection<String> names) {
        Map<String, Extent> stretches = new LinkedHashMap<>();
        placed(file, kind, names, true).forEach((name, entry) -> {
            long fromMm = Objects.requireNonNull(entry.fromMm);
            if (entry.toMm == null || entry.toMm <= fromMm) {
                throw entry.file.refuse(
                        entry.row,
                        kind + " " + Words.quote(name) + " has no end_pile past its pile, in the direction of travel."
                                + " Give both, or leave both blank if it is not on this corridor.");
            }
            stretches.put(name, new Extent(fromMm, entry.toMm));
        });
        return stretches;
    }

    /** Where the table puts a name, unchecked; both ends are its pile if it has no end pile. */
    public Optional<Extent> find(String name) {
        Entry entry = entryByName.get(key(name));
        return entry == null || entry.fromMm == null
                ? Optional.empty()
                : Optional.of(new Extent(entry.fromMm, Objects.requireNonNullElse(entry.toMm, entry.fromMm)));
    }

    /** Asks for the table, and offers one with these names. */
    public static Refusal ask(Upload file, String kind, List<String> names, boolean withEnds) {
        return Refusal.lacksTable(
                file.field(),
                file.fileName() + ": it names " + Words.count(names.size(), kind) + " (" + quoted(names)
                        + ") but gives no piles. Send with it a table with the columns "
                        + (withEnds ? "name, pile and end_pile" : "name and pile")
                        + ". Leave the pile blank for any that is not on this corridor, in its direction.",
                template(names, withEnds));
    }

    /** A list of stations that merely came along must not spoil an upload, so its faults wait until piles are asked for. */
    void read(Table table) {
        try {
            readRows(table);
        } catch (Refusal refusal) {
            faults.add(refusal);
        }
    }

    private void readRows(Table table) {
        // Readings may go by a station's id or by its name.
        List<Column> names = NAME.stream()
                .flatMap(name -> table.findAll(List.of(name)).stream())
                .toList();
        PileColumn from = PileColumn.of(table, chainage.unit());
        PileColumn to = table.find(END)
                .map(column -> new PileColumn(column, from.unit()))
                .orElse(null);
        table.forEachRow(row -> {
            if (row.isTotal(table.column(0))) {
                return;
            }
            var entry = new Entry(table.upload(), row.number(), distanceMm(row, from), distanceMm(row, to));
            names.forEach(name -> add(row, name, entry));
            if (entryByName.size() > MOST_NAMES) {
                throw table.upload().tooLarge(Words.count(MOST_NAMES, "name"), "Keep those on this corridor.");
            }
        });
    }

    private void add(Row row, Column column, Entry entry) {
        String name = key(withoutGuard(row.text(column)));
        Entry earlier = entryByName.putIfAbsent(name, entry);
        if (earlier != null
                && !(Objects.equals(earlier.fromMm, entry.fromMm) && Objects.equals(earlier.toMm, entry.toMm))) {
            clashByName.computeIfAbsent(
                    name,
                    same -> row.refuse(
                            column, "has another pile in " + earlier.file.place(earlier.row) + ". Keep one."));
        }
    }

    private @Nullable Long distanceMm(Row row, @Nullable PileColumn piles) {
        return piles == null || row.text(piles.column()).isEmpty() ? null : piles.distanceMm(row, chainage);
    }

    private Map<String, Entry> placed(Upload file, String kind, Collection<String> names, boolean withEnds) {
        Stream.concat(
                        faults.stream(),
                        names.stream().map(name -> clashByName.get(key(name))).filter(Objects::nonNull))
                .findFirst()
                .ifPresent(fault -> {
                    throw fault;
                });
        Map<String, Entry> placed = new LinkedHashMap<>();
        List<String> others = new ArrayList<>();
        for (String name : new LinkedHashSet<>(names)) {
            Entry entry = entryByName.get(key(name));
            if (entry != null && entry.fromMm != null) {
                placed.put(name, entry);
            } else {
                others.add(name);
            }
        }
        if (placed.isEmpty()) {
            throw ask(file, kind, others, withEnds);
        }
        if (!others.isEmpty()) {
            collector.warn("Left out " + Words.count(others.size(), kind) + " with no pile in the table: "
                    + quoted(others) + ".");
        }
        return placed;
    }

    private static String quoted(List<String> names) {
        return Words.list(names.stream().map(Words::quote).toList());
    }

    private static Template template(List<String> names, boolean withEnds) {
        var text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().build(text)) {
            csv.writeRecord(withEnds ? List.of("name", "pile", "end_pile") : List.of("name", "pile"));
            names.stream()
                    .limit(MOST_NAMES)
                    .map(Formulas::guard)
                    .forEach(name -> csv.writeRecord(withEnds ? List.of(name, "", "") : List.of(name, "")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Template("piles.csv", text.toString());
    }

    /** Two programs may write one name with other accents, or one number with a needless decimal. */
    private static String key(String name) {
        String composed = Normalizer.normalize(name, Normalizer.Form.NFC);
        return composed.endsWith(".0") && composed.matches("\\d+\\.0")
                ? composed.substring(0, composed.length() - 2)
                : composed;
    }

    private static String withoutGuard(String name) {
        return name.startsWith("'") && Formulas.guard(name.substring(1)).equals(name) ? name.substring(1) : name;
    }
}
