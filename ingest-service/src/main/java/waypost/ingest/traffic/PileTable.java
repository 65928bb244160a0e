package waypost.ingest.traffic;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Template;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.Chainage;
import waypost.ingest.road.Compass;
import waypost.ingest.road.PileColumn;
import waypost.ingest.road.RoadChoice;
import waypost.ingest.table.Column;
import waypost.ingest.table.Formulas;
import waypost.ingest.table.Row;
import waypost.ingest.table.Table;
import waypost.ingest.table.Upload;

/** The planner's table of where named things are: a detector at a pile, a link from a pile to an end pile. */
public final class PileTable {
    private static final List<String> NAME = List.of("name", "station", "id", "link", "edge");
    private static final List<String> END = List.of("end_pile", "end_km", "end_milepost", "to_pile");
    public static final List<String> COLUMN_NAMES =
            Stream.of(NAME, END, PileColumn.NAMES).flatMap(List::stream).toList();

    private PileTable() {}

    public static boolean recognises(TrafficFile file, Answers answers) {
        return file.has(NAME)
                && file.has(PileColumn.NAMES)
                && Stream.of(Role.TIME, Role.SPEED).noneMatch(role -> Roles.has(file, role, answers))
                && !file.has(TimeColumns.DATE)
                // Readings under headings that we do not know repeat their stations.
                && !repeatsNames(file.table());
    }

    /** A list of stations that merely came along must not spoil an upload, so its faults wait until piles are asked for. */
    public static void read(Table table, Intake intake) {
        intake.note(table.upload(), "Piles of named detectors or links");
        try {
            readRows(table, intake.chainage(), intake.piles());
        } catch (Refusal fault) {
            intake.piles().postpone(fault);
        }
    }

    /** Asks for the table, and offers one with these names. */
    public static Refusal ask(Upload file, String kind, List<String> names, boolean withEnds) {
        return Refusal.lacksTable(
                file.field(),
                file.fileName() + ": it names " + Words.count(names.size(), kind) + " (" + Words.quoteAll(names)
                        + ") but gives no piles. Send with it a table with the columns "
                        + (withEnds ? "name, pile and end_pile" : "name and pile")
                        + ". Leave the pile blank for any that is not on this corridor, in its direction.",
                template(names, withEnds));
    }

    private static void readRows(Table table, Chainage chainage, NamedPiles piles) {
        // Readings may go by a station's id or by its name.
        List<Column> names = NAME.stream()
                .flatMap(name -> table.findAll(List.of(name)).stream())
                .toList();
        PileColumn from = PileColumn.of(table, chainage.unit());
        PileColumn to = table.find(END)
                .map(column -> new PileColumn(column, from.unit()))
                .orElse(null);
        List<Column> roads = Stream.of(RoadChoice.ROAD_COLUMN, RoadChoice.DIRECTION_COLUMN)
                .flatMap(wanted -> table.findAll(wanted).stream())
                .toList();
        table.forEachRow(row -> {
            if (!row.isTotal(table.column(0))) {
                String road = roads.stream()
                        .map(column -> Compass.spell(row.text(column)))
                        .collect(Collectors.joining(" "))
                        .strip();
                var entry = new NamedPiles.Entry(
                        table.upload(),
                        row.number(),
                        road,
                        distanceMm(row, from, chainage),
                        distanceMm(row, to, chainage));
                names.forEach(column -> piles.add(
                        Formulas.unguard(row.text(column)), entry, complaint -> row.refuse(column, complaint)));
            }
        });
    }

    private static @Nullable Long distanceMm(Row row, @Nullable PileColumn piles, Chainage chainage) {
        return piles == null || row.text(piles.column()).isEmpty() ? null : piles.distanceMm(row, chainage);
    }

    private static boolean repeatsNames(Table table) {
        Column name = table.findAll(NAME).get(0);
        List<Row> rows = table.firstRows();
        return 2 * rows.stream().map(row -> row.text(name)).distinct().count() < rows.size();
    }

    private static Template template(List<String> names, boolean withEnds) {
        var text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().build(text)) {
            csv.writeRecord(withEnds ? List.of("name", "pile", "end_pile") : List.of("name", "pile"));
            names.stream()
                    .limit(NamedPiles.MOST_NAMES)
                    .map(Formulas::guard)
                    .forEach(name -> csv.writeRecord(withEnds ? List.of(name, "", "") : List.of(name, "")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Template("piles.csv", text.toString());
    }
}
