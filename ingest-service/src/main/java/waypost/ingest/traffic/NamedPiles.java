package waypost.ingest.traffic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import waypost.ingest.readings.Collector;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.Names;
import waypost.ingest.table.Upload;

/** The piles that an upload's {@link PileTable}s give to names. */
public final class NamedPiles {
    static final int MOST_NAMES = 50_000;
    private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=\\d+$)");

    /** {@code road} is the row's freeway and direction, as far as its table has those. */
    record Entry(
            Upload file,
            long row,
            String road,
            @Nullable Long fromMm,
            @Nullable Long toMm) {}

    private final Collector collector;
    private final Map<String, Entry> entryByName = new HashMap<>();
    private final Map<String, Refusal> clashByName = new HashMap<>();
    private final List<Refusal> faults = new ArrayList<>();

    NamedPiles(Collector collector) {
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

    /** Warns of names that have no pile. */
    public void leaveOut(String kind, Collection<String> names) {
        collector.warn("Left out " + Words.count(names.size(), kind) + " with no pile in the table: "
                + Words.quoteAll(names) + ".");
    }

    /** {@code refuse} makes a refusal from the end of a sentence about the name. */
    void add(String name, Entry entry, Function<String, Refusal> refuse) {
        Entry earlier = entryByName.putIfAbsent(Names.key(name), entry);
        if (earlier != null
                && !(Objects.equals(earlier.fromMm, entry.fromMm) && Objects.equals(earlier.toMm, entry.toMm))) {
            clashByName.computeIfAbsent(
                    Names.key(name),
                    same -> refuse.apply("has another pile in " + earlier.file.place(earlier.row) + ". Keep one."));
        }
        if (entryByName.size() > MOST_NAMES) {
            throw entry.file.tooLarge(Words.count(MOST_NAMES, "name"), "Keep those on this corridor.");
        }
    }

    void postpone(Refusal fault) {
        faults.add(fault);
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
            throw PileTable.ask(file, kind, others, withEnds);
        }
        checkOneRoad(placed.values());
        if (!others.isEmpty()) {
            leaveOut(kind, others);
        }
        return placed;
    }

    /** A district's list gives piles to the other carriageway's stations too. */
    private static void checkOneRoad(Collection<Entry> entries) {
        List<Entry> stated =
                entries.stream().filter(entry -> !entry.road.isEmpty()).toList();
        for (Entry entry : stated) {
            Entry first = stated.get(0);
            if (!entry.road.equalsIgnoreCase(first.road)) {
                throw entry.file.refuse(
                        entry.row,
                        "it is of " + Words.quote(entry.road) + ", but row " + first.row + " is of "
                                + Words.quote(first.road)
                                + ". Leave the pile blank for any that is not on this corridor, in its direction.");
            }
        }
    }

    /** A spreadsheet in which the table is filled in turns the name 0012 into 12. */
    private String key(String name) {
        String key = Names.key(name);
        return entryByName.containsKey(key) ? key : LEADING_ZEROS.matcher(key).replaceFirst("");
    }
}
