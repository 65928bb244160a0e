package waypost.ingest.corridor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.Chainage;
import waypost.ingest.road.Names;
import waypost.ingest.road.PileColumn;
import waypost.ingest.table.Column;
import waypost.ingest.table.Row;
import waypost.ingest.table.Table;
import waypost.ingest.table.Upload;

/** Reads a table of ramps and named places. */
final class PlaceTable {
    private static final int MOST_PLACES = 2000;
    private static final List<String> NAME = List.of("name", "station", "id");
    private static final List<String> HEADER = PileColumn.with("name", "station", "id", "kind");

    private final Table table;
    private final Chainage chainage;
    private final PileColumn piles;

    PlaceTable(Upload upload, Chainage chainage) {
        this.table = Table.open(upload, HEADER);
        this.chainage = chainage;
        this.piles = PileColumn.of(table, chainage.unit());
    }

    List<Site> read() {
        Column names = table.get(NAME);
        Optional<Column> kinds = table.find(List.of("kind"));
        List<Site> places = new ArrayList<>();
        table.forEachRow(row -> {
            if (places.size() == MOST_PLACES) {
                throw table.upload().tooLarge(Words.count(MOST_PLACES, "place"), "Keep the main ones.");
            }
            places.add(new Site(
                    kinds.map(column -> kind(row, column)).orElse(SiteKind.PLACE),
                    Names.read(row, names),
                    piles.distanceOnRoadMm(row, chainage),
                    null,
                    null));
        });
        return places;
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
