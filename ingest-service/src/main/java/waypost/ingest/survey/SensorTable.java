package waypost.ingest.survey;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import waypost.ingest.gis.Crs;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.Chainage;
import waypost.ingest.road.LonLat;
import waypost.ingest.road.Names;
import waypost.ingest.road.PileColumn;
import waypost.ingest.road.RoadChoice;
import waypost.ingest.road.RoadLine;
import waypost.ingest.table.Column;
import waypost.ingest.table.Row;
import waypost.ingest.table.Table;

/** A planner's own table of fixed sensors, each given by its pile, its coordinates or both. */
final class SensorTable {
    private static final List<String> NAME = List.of("name", "station", "id");

    static final List<String> COLUMN_NAMES = Stream.of(
                    PileColumn.NAMES, CoordinateColumns.NAMES, NAME, RoadChoice.DIRECTION_COLUMN)
            .flatMap(List::stream)
            .toList();
    private static final int MOST_ROWS = 4 * Chainage.MOST_CELLS;

    private record Entry(
            String name, long distanceMm, @Nullable LonLat place) {}

    private final Table table;
    private final Chainage chainage;
    private final RoadLine line;
    private final @Nullable PileColumn piles;
    private final @Nullable CoordinateColumns places;

    SensorTable(Table table, Chainage chainage, RoadLine line, @Nullable Crs crs) {
        this.table = table;
        this.chainage = chainage;
        this.line = line;
        boolean located = CoordinateColumns.areIn(table);
        this.piles = located && table.find(PileColumn.NAMES).isEmpty() ? null : PileColumn.of(table, chainage.unit());
        // Beside a pile, x and y in no stated system are just further columns.
        this.places = located && (piles == null || crs != null || CoordinateColumns.haveDegrees(table))
                ? CoordinateColumns.of(table, crs)
                : null;
    }

    List<FixedSensor> read(RoadChoice choice) {
        Optional<Column> names = table.find(NAME);
        Map<Integer, Row> rowByCell = new HashMap<>();
        List<FixedSensor> sensors = new ArrayList<>();
        Map<Entry, Integer> indexByEntry = new HashMap<>();
        Set<Integer> repeated = new HashSet<>();
        for (Row row : rows(choice)) {
            String name = names.filter(column -> !row.text(column).isEmpty())
                    .map(column -> Names.read(row, column))
                    .orElse("");
            LonLat place = places == null ? null : places.read(row).orElse(null);
            long distanceMm = distanceMm(row, place);
            Integer same = indexByEntry.putIfAbsent(new Entry(name, distanceMm, place), sensors.size());
            if (same != null) {
                if (repeated.add(same)) {
                    sensors.set(
                            same,
                            sensors.get(same).warn("It is listed again in row " + row.number() + ", and counts once."));
                }
                continue;
            }
            int cell = chainage.cellAt(distanceMm);
            FixedSensor sensor =
                    FixedSensor.at(name.isEmpty() ? "F" + (sensors.size() + 1) : name, distanceMm, place, line);
            Row earlier = rowByCell.putIfAbsent(cell, row);
            if (earlier != null) {
                throw table.upload()
                        .refuse(
                                row.number(),
                                "the sensor at " + chainage.label(distanceMm)
                                        + (sensor.offsetM() == null
                                                ? ""
                                                : ", " + FixedSensor.side(sensor.offsetM()) + ",")
                                        + " is in cell " + cell + ", like the sensor in row " + earlier.number()
                                        + ". A cell holds one sensor: remove one, or make the corridor with shorter cells.");
            }
            sensors.add(sensor);
        }
        return sensors;
    }

    private List<Row> rows(RoadChoice choice) {
        List<Row> rows = new ArrayList<>();
        table.forEachRow(row -> {
            if (rows.size() == MOST_ROWS) {
                throw table.upload().tooLarge(Words.count(MOST_ROWS, "sensor"), "Keep those on the corridor.");
            }
            rows.add(row);
        });
        if (rows.size() > 1 && rows.get(rows.size() - 1).isTotal(table.column(0))) {
            rows.remove(rows.size() - 1);
        }
        return table.find(RoadChoice.DIRECTION_COLUMN)
                .map(column -> choice.pickDirection(
                        table.upload(), rows, row -> row.text(column).isEmpty() ? "none" : row.text(column)))
                .orElse(rows);
    }

    private long distanceMm(Row row, @Nullable LonLat place) {
        if (piles != null && (place == null || !row.text(piles.column()).isEmpty())) {
            return piles.distanceOnRoadMm(row, chainage);
        }
        if (place == null) {
            throw table.upload().refuse(row.number(), "the sensor has no coordinates. Give them, or a pile.");
        }
        RoadLine.Projection foot = line.project(place);
        long distanceMm = chainage.clampMm(Math.round(foot.distanceM() * 1000));
        double beyondM = line.overshootM(place, foot);
        if (Math.abs(foot.offsetM()) > FixedSensor.FARTHEST_M || Math.abs(beyondM) > FixedSensor.ON_THE_ROAD_M) {
            String where = beyondM == 0
                    ? FixedSensor.side(foot.offsetM())
                    : Words.length(Math.abs(foot.offsetM())) + " beyond the road's " + (beyondM < 0 ? "start" : "end");
            throw table.upload()
                    .refuse(
                            row.number(),
                            "the sensor at " + place.describe() + " lies " + where + ", at "
                                    + chainage.label(distanceMm) + ". "
                                    + (line.isNear(place.swapped(), FixedSensor.FARTHEST_M)
                                            ? LonLat.SWAPPED
                                            : "Check its coordinates and their crs, give its pile, or remove it."));
        }
        return distanceMm;
    }
}
