package waypost.ingest.survey;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import waypost.ingest.gis.Crs;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.Equations;
import waypost.ingest.road.LonLat;
import waypost.ingest.road.PileColumn;
import waypost.ingest.road.Unit;
import waypost.ingest.table.Row;
import waypost.ingest.table.Table;
import waypost.ingest.table.Upload;

/** A table of piles and their coordinates, Caltrans's postmile workbook included. */
final class MarkerTable implements MarkerSource {
    private static final int MOST_MARKERS = 50_000;
    private static final double SAME_PLACE_M = 1;
    static final List<String> COLUMN_NAMES = PileColumn.with(CoordinateColumns.NAMES.toArray(String[]::new));

    private final Table table;
    private final PileColumn piles;
    private final CoordinateColumns places;

    MarkerTable(Table table, Unit corridorUnit, @Nullable Crs crs) {
        this.table = table;
        piles = PileColumn.of(table, corridorUnit);
        places = CoordinateColumns.of(table, crs);
    }

    @Override
    public Upload file() {
        return table.upload();
    }

    @Override
    public Unit unit() {
        return piles.unit();
    }

    @Override
    public List<Marker> read(Equations equations, List<String> warnings) {
        Map<Long, Marker> byRun = new LinkedHashMap<>();
        List<Long> repeatedRows = new ArrayList<>();
        List<Long> blankRows = new ArrayList<>();
        table.forEachRow(row -> {
            if (row.isTotal(table.column(0)) || row.isTotal(piles.column())) {
                return;
            }
            if (byRun.size() + repeatedRows.size() + blankRows.size() == MOST_MARKERS) {
                throw file().tooLarge(Words.count(MOST_MARKERS, "marker"), "Cut it to the corridor.");
            }
            Optional<LonLat> place = places.read(row);
            if (place.isEmpty()) {
                blankRows.add(row.number());
                return;
            }
            var marker = new Marker(piles.runMm(row, equations), place.get(), row.number(), row.text(piles.column()));
            Marker earlier = byRun.putIfAbsent(marker.runMm(), marker);
            if (earlier != null) {
                checkSamePlace(earlier, marker, row);
                repeatedRows.add(row.number());
            }
        });
        if (byRun.size() < 2) {
            throw file().refuse("it has " + Words.count(byRun.size(), "marker")
                    + ". Give at least two, one at or beyond each end of the corridor.");
        }
        places.crs().caveat().ifPresent(warnings::add);
        note("repeated markers were dropped", repeatedRows, warnings);
        note("markers with no coordinates were left out", blankRows, warnings);
        List<Marker> markers = List.copyOf(byRun.values());
        MarkerChain.checkOrder(markers, file());
        return markers;
    }

    private void note(String what, List<Long> rows, List<String> warnings) {
        if (!rows.isEmpty()) {
            warnings.add(file().fileName() + ": " + what + ", at row " + Words.list(rows) + ".");
        }
    }

    private void checkSamePlace(Marker earlier, Marker again, Row row) {
        double apartM = earlier.place().metresTo(again.place());
        if (apartM > SAME_PLACE_M) {
            throw row.refuse(
                    piles.column(),
                    "is also in row " + earlier.row() + ", " + Words.length(apartM)
                            + " away. Keep the right one of the two; if the count restarts, give the station equation.");
        }
    }
}
