package waypost.ingest.traffic;

import java.util.List;
import java.util.stream.Stream;
import waypost.ingest.road.PileColumn;
import waypost.ingest.table.Column;
import waypost.ingest.table.Row;
import waypost.ingest.table.Table;

/** Reads the tables that give named detectors and links their piles. It comes before the formats that need them. */
public final class PileTables implements TrafficFormat {
    @Override
    public List<String> columnNames() {
        return Stream.of(PileTable.NAME, PileTable.END, PileColumn.NAMES)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public boolean recognises(TrafficFile file, Intake intake) {
        return file.has(PileTable.NAME)
                && file.has(PileColumn.NAMES)
                && Stream.of(Role.TIME, Role.SPEED).noneMatch(role -> Roles.has(file, role, intake.answers()))
                && !file.has(List.of("date"))
                // Readings under headings that we do not know repeat their stations.
                && !repeatsNames(file.table());
    }

    @Override
    public void read(List<TrafficFile> files, Intake intake) {
        for (TrafficFile file : files) {
            intake.piles().read(file.table());
            intake.note(file.upload(), "Piles of named detectors or links");
        }
    }

    private static boolean repeatsNames(Table table) {
        Column name = table.findAll(PileTable.NAME).get(0);
        List<Row> rows = table.firstRows();
        return 2 * rows.stream().map(row -> row.text(name)).distinct().count() < rows.size();
    }
}
