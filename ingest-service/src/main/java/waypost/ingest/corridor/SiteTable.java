package waypost.ingest.corridor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import waypost.ingest.refusal.Fields;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.Chainage;
import waypost.ingest.road.PileColumn;
import waypost.ingest.table.Column;
import waypost.ingest.table.Row;
import waypost.ingest.table.Table;
import waypost.ingest.table.Upload;

/** Reads a table of fixed sensors, or of ramps and named places. */
final class SiteTable {
    private static final int MOST_PLACES = 2000;
    private static final List<String> NAME = List.of("name", "station", "id");
    private static final List<String> HEADER = PileColumn.with("name", "station", "id", "kind");

    record Site(SiteKind kind, String name, long distanceMm) {}

    private final Table table;
    private final Chainage chainage;
    private final PileColumn piles;

    SiteTable(Upload upload, Chainage chainage) {
        this.table = Table.open(upload, HEADER);
        this.chainage = chainage;
        this.piles = PileColumn.of(table, chainage.unit());
    }

    List<Site> readSensors() {
        Optional<Column> names = table.find(NAME);
        Map<Integer, Long> rowByCell = new HashMap<>();
        List<Site> sensors = new ArrayList<>();
        table.forEachRow(row -> {
            long distanceMm = distanceMm(row);
            int cell = chainage.cellAt(distanceMm);
            Long earlierRow = rowByCell.putIfAbsent(cell, row.number());
            if (earlierRow != null) {
                throw row.refuse(
                        piles.column(),
                        "is in cell " + cell + ", like the sensor in row " + earlierRow
                                + ". A cell holds one sensor: remove one, or make the corridor with shorter cells.");
            }
            String name = names.filter(column -> !row.text(column).isEmpty())
                    .map(column -> name(row, column))
                    .orElse("F" + (sensors.size() + 1));
            sensors.add(new Site(SiteKind.SENSOR, name, distanceMm));
        });
        return sensors;
    }

    List<Site> readPlaces() {
        Column names = table.get(NAME);
        Optional<Column> kinds = table.find(List.of("kind"));
        List<Site> places = new ArrayList<>();
        table.forEachRow(row -> {
            if (places.size() == MOST_PLACES) {
                throw table.upload()
                        .refuse("it is over the limit of " + Words.count(MOST_PLACES, "place")
                                + ". Keep the main ones.");
            }
            places.add(new Site(
                    kinds.map(column -> kind(row, column)).orElse(SiteKind.PLACE), name(row, names), distanceMm(row)));
        });
        return places;
    }

    private long distanceMm(Row row) {
        long distanceMm = chainage.distanceMm(piles.readMm(row));
        if (!chainage.contains(distanceMm)) {
            throw row.refuse(piles.column(), chainage.offRoad());
        }
        return chainage.clampMm(distanceMm);
    }

    private static String name(Row row, Column column) {
        String name = Words.oneLine(row.text(column));
        if (name.isEmpty() || name.length() > Fields.LONGEST_NAME) {
            throw row.refuse(column, "does not fit. Give a name of 1 to " + Fields.LONGEST_NAME + " characters.");
        }
        return name;
    }

    private static SiteKind kind(Row row, Column column) {
        return switch (row.text(column).toLowerCase(Locale.ROOT)) {
            case "exit", "off-ramp", "off ramp" -> SiteKind.EXIT;
            case "entrance", "on-ramp", "on ramp" -> SiteKind.ENTRANCE;
            case "place", "" -> SiteKind.PLACE;
            default -> throw row.refuse(column, "is not a kind of place. Write exit, entrance or place.");
        };
    }
}
