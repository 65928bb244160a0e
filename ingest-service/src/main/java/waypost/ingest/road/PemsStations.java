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
    private static final long REACH_MM = 5_000_000;
    private static final List<String> ID = List.of("id", "station");
    private static final List<String> FREEWAY = List.of("fwy", "freeway");
    private static final List<String> DIRECTION = List.of("dir", "direction");
    private static final List<String> POSTMILE = List.of("abs_pm", "abs_postmile", "absolute_postmile", "postmile_abs");
    private static final List<String> TYPE = List.of("type", "lane_type");
    private static final List<String> LON = List.of("lon");
    private static final List<String> LAT = List.of("lat");
    private static final List<List<String>> COLUMNS = List.of(ID, FREEWAY, DIRECTION, POSTMILE, TYPE, LON, LAT);
    private static final Set<String> MAIN_LINE = Set.of("ml", "mainline");

    private PemsStations() {}

    public static boolean recognises(String head) {
        return Header.has(head, COLUMNS);
    }

    /** The distance of each main-line station of the corridor's freeway and direction, up to 5 km beyond its ends. */
    public static Map<String, Long> mainLine(Upload upload, Chainage chainage, RoadLine line, List<String> warnings) {
        List<StationList.Placed> own = read(upload).along(chainage, line, RoadChoice.UNSTATED);
        Map<String, Long> distancesMm = new LinkedHashMap<>();
        own.stream()
                .filter(placed -> Math.abs(placed.distanceMm() - chainage.clampMm(placed.distanceMm())) <= REACH_MM)
                .forEach(placed -> distancesMm.put(placed.station().id(), placed.distanceMm()));
        Station any = own.get(0).station();
        warnings.add(upload.fileName() + ": the corridor is taken to be freeway " + any.road() + " " + any.direction()
                + ", with " + Words.count(distancesMm.size(), "main-line station")
                + " in reach. Ramps, HOV lanes and other roads are left out.");
        return distancesMm;
    }

    /** The main-line stations. Of two rows for one station, the later counts. */
    public static StationList read(Upload upload) {
        Table table = Table.open(upload, COLUMNS.stream().flatMap(List::stream).toList());
        Column id = table.get(ID);
        Column freeway = table.get(FREEWAY);
        Column direction = table.get(DIRECTION);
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
            String number = whole(Names.read(row, id));
            byId.put(
                    number,
                    new Station(number, whole(row.text(freeway)), way, postmiles.readMm(row), place, row.number()));
        });
        return new StationList(
                upload,
                List.copyOf(byId.values()),
                Set.of(Compass.NORTHBOUND, Compass.EASTBOUND),
                Unit.MI,
                ZoneId.of("America/Los_Angeles"));
    }

    /** A table that went through a data frame can have 405.0 for 405. */
    private static String whole(String number) {
        return number.endsWith(".0") ? number.substring(0, number.length() - 2) : number;
    }
}
