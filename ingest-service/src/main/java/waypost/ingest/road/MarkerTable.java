package waypost.ingest.road;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.ingest.table.Column;
import waypost.ingest.table.Row;
import waypost.ingest.table.Table;
import waypost.ingest.table.Upload;

/** Reads a table of markers. */
final class MarkerTable {
    private static final int MOST_MARKERS = 50_000;
    private static final double SAME_PLACE_M = 1;
    private static final List<String> LON = List.of("lon", "longitude", "lng");
    private static final List<String> LAT = List.of("lat", "latitude");
    private static final List<String> HEADER = PileColumn.with("lon", "longitude", "lng", "lat", "latitude", "x", "y");

    private final Table table;
    private final PileColumn piles;

    MarkerTable(Upload upload, Unit corridorUnit) {
        table = Table.open(upload, HEADER);
        piles = PileColumn.of(table, corridorUnit);
    }

    Unit unit() {
        return piles.unit();
    }

    /** The markers in the file's order, in which their piles all rise or all fall. */
    List<Marker> read(Crs stated, List<String> warnings) {
        boolean hasXy = table.find(List.of("x")).isPresent();
        boolean projected = hasXy && (table.find(LON).isEmpty() || !stated.isInDegrees());
        if (projected && !stated.isStated()) {
            throw Refusal.invalid(
                    "crs",
                    table.upload().fileName()
                            + ": it has x and y, but crs is missing. Give their system, such as EPSG:2274.");
        }
        Column x = table.get(projected ? List.of("x") : LON);
        Column y = table.get(projected ? List.of("y") : LAT);
        Crs crs = projected || stated.isInDegrees() ? stated : Crs.WGS84;
        Map<Long, Marker> byPile = new LinkedHashMap<>();
        List<Long> repeatedRows = new ArrayList<>();
        table.forEachRow(row -> {
            LonLat place = crs.place(row.decimal(x), row.decimal(y))
                    .orElseThrow(() -> table.upload().refuse(row.number(), crs.misfit(row.decimal(x), row.decimal(y))));
            var marker = new Marker(piles.readMm(row), place, row.number(), row.text(piles.column()));
            Marker earlier = byPile.putIfAbsent(marker.pileMm(), marker);
            if (earlier != null) {
                checkSamePlace(earlier, marker, row);
                repeatedRows.add(row.number());
            }
            if (byPile.size() + repeatedRows.size() > MOST_MARKERS) {
                throw table.upload()
                        .refuse("it is over the limit of " + Words.count(MOST_MARKERS, "marker")
                                + ". Cut it to the corridor.");
            }
        });
        if (!repeatedRows.isEmpty()) {
            warnings.add(table.upload().fileName() + ": repeated markers were dropped, at row "
                    + Words.list(repeatedRows) + ".");
        }
        List<Marker> markers = List.copyOf(byPile.values());
        checkOrder(markers);
        return markers;
    }

    private void checkSamePlace(Marker earlier, Marker again, Row row) {
        double apartM = earlier.place().metresTo(again.place());
        if (apartM > SAME_PLACE_M) {
            throw row.refuse(
                    piles.column(),
                    "is also in row " + earlier.row() + ", " + Words.length(apartM)
                            + " away. Keep the right one of the two.");
        }
    }

    private void checkOrder(List<Marker> markers) {
        if (markers.size() < 2) {
            throw table.upload()
                    .refuse("it has only one marker. Give at least two, one at or beyond each end of the corridor.");
        }
        int trend = IntStream.range(1, markers.size())
                .map(i ->
                        Long.signum(markers.get(i).pileMm() - markers.get(i - 1).pileMm()))
                .sum();
        boolean rising = trend == 0 ? markers.get(1).pileMm() > markers.get(0).pileMm() : trend > 0;
        for (int i = 1; i < markers.size(); i++) {
            Marker before = markers.get(i - 1);
            Marker marker = markers.get(i);
            if ((marker.pileMm() > before.pileMm()) != rising) {
                throw table.upload()
                        .refuse(
                                marker.row(),
                                "marker " + Words.quote(marker.label()) + " is out of order after "
                                        + Words.quote(before.label()) + " in row " + before.row()
                                        + ". Correct the pile, or sort the rows along the road.");
            }
        }
    }
}
