package waypost.ingest.road;

import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import waypost.ingest.refusal.Words;
import waypost.ingest.table.Column;
import waypost.ingest.table.Table;
import waypost.ingest.table.Upload;

/** Reads PeMS's station metadata. Only the absolute postmile is used: the county's restarts at each county line. */
public final class PemsStations {

    private static final List<String> ID = List.of("id", "station");

    private static final List<String> POSTMILE = List.of("abs_pm", "abs_postmile", "absolute_postmile", "postmile_abs");
    private static final List<String> TYPE = List.of("type", "lane_type");
    private static final List<String> LON = List.of("lon");
    private static final List<String> LAT = List.of("lat");
    private static final List<List<String>> COLUMNS =
            List.of(ID, RoadChoice.ROAD_COLUMN, RoadChoice.DIRECTION_COLUMN, POSTMILE, TYPE, LON, LAT);
    public static final List<String> COLUMN_NAMES =
            COLUMNS.stream().flatMap(List::stream).toList();
    private static final Set<String> MAIN_LINE = Set.of("ml", "mainline");

    private PemsStations() {}

    public static boolean recognises(Table table) {
        return COLUMNS.stream().allMatch(table::has);
    }

    /** The distance of each main-line station of the corridor's freeway and direction, up to 5 km beyond its ends. */
    public static Map<String, Long> mainLine(Table table, Chainage chainage, RoadLine line, List<String> warnings) {
        List<StationList.Placed> own = read(table).along(chainage, line, RoadChoice.UNSTATED);
        Map<String, Long> distancesMm = new LinkedHashMap<>();
        own.stream()
                .filter(placed ->
                        Math.abs(placed.distanceMm() - chainage.clampMm(placed.distanceMm())) <= Chainage.REACH_MM)
                .forEach(placed -> distancesMm.put(placed.station().id(), placed.distanceMm()));
        Station any = own.get(0).station();
        warnings.add(table.upload().fileName() + ": the corridor is taken to be freeway " + any.road() + " "
                + any.direction()
                + ", with " + Words.count(distancesMm.size(), "main-line station")
                + " in reach. Ramps, HOV lanes and other roads are left out.");
        return distancesMm;
    }

    /** The main-line stations. Of two rows for one station, the later counts. */
    public static StationList read(Table table) {
        Upload upload = table.upload();
        Column id = table.get(ID);
        Column freeway = table.get(RoadChoice.ROAD_COLUMN);
        Column direction = table.get(RoadChoice.DIRECTION_COLUMN);
        Column type = table.get(TYPE);
        Column lon = table.get(LON);
        Column lat = table.get(LAT);
        var postmiles = new PileColumn(table.get(POSTMILE), Unit.MI);
        Map<String, Station> byId = new LinkedHashMap<>();
        table.forEachRow(row -> {
            if (!MAIN_LINE.contains(row.text(type).toLowerCase(Locale.ROOT))) {
                return;
            }
            if (byId.size() == StationList.MOST_STATIONS) {
                throw upload.tooLarge(Words.count(byId.size(), "station"), "Keep one district.");
            }
            Compass way = Compass.parse(row.text(direction))
                    .orElseThrow(() -> row.refuse(direction, "is not a direction. Write N, S, E or W."));
            boolean located = !Double.isNaN(row.decimalOrNaN(lon)) && !Double.isNaN(row.decimalOrNaN(lat));
            LonLat place = located ? LonLat.read(row, lon, lat) : null;
            String number = Names.key(Names.read(row, id));
            byId.put(
                    number,
                    new Station(number, Names.key(row.text(freeway)), way, postmiles.readMm(row), place, row.number()));
        });
        if (byId.isEmpty()) {
            throw upload.refuse("it lists no main-line station, whose type is ML. Send the district's whole list.");
        }
        return new StationList(
                upload,
                List.copyOf(byId.values()),
                Set.of(Compass.NORTHBOUND, Compass.EASTBOUND),
                Unit.MI,
                ZoneId.of("America/Los_Angeles"));
    }
}
