package waypost.ingest.survey;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import waypost.ingest.gis.Crs;
import waypost.ingest.refusal.Fields;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.Compass;
import waypost.ingest.road.LonLat;
import waypost.ingest.road.Piles;
import waypost.ingest.road.Station;
import waypost.ingest.road.StationList;
import waypost.ingest.road.Unit;
import waypost.ingest.table.TextFile;
import waypost.ingest.table.Upload;
import waypost.ingest.table.Xml;

/** Reads the Taiwan Freeway Bureau's list of eTag gantries. */
final class Gantries {
    private static final Set<String> FIELDS =
            Set.of("ETagGantryID", "RoadName", "RoadDirection", "LocationMile", "PositionLon", "PositionLat");
    /** A gantry such as 05FR113S stands on a ramp or side road, and its pile is not the freeway's. */
    private static final Pattern OFF_THE_MAIN_LINE = Pattern.compile("\\d\\d[A-Z]R.*");

    private Gantries() {}

    static boolean recognises(Upload file) {
        return Xml.root(TextFile.head(file)).equals("ETagList");
    }

    static StationList read(Upload file) {
        List<Station> stations = new ArrayList<>();
        Xml.read(file, xml -> {
            Map<String, String> fields = new HashMap<>();
            long row = 0;
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT
                        && xml.getLocalName().equals("ETag")) {
                    fields.clear();
                    row = xml.getLocation().getLineNumber();
                } else if (event == XMLStreamConstants.START_ELEMENT && FIELDS.contains(xml.getLocalName())) {
                    fields.put(
                            xml.getLocalName(),
                            Words.cut(Words.oneLine(xml.getElementText()).strip(), Fields.LONGEST_NAME));
                } else if (event == XMLStreamConstants.END_ELEMENT
                        && xml.getLocalName().equals("ETag")
                        && !OFF_THE_MAIN_LINE
                                .matcher(fields.getOrDefault("ETagGantryID", ""))
                                .matches()) {
                    stations.add(new Gantry(file, row, fields).station());
                }
                if (stations.size() > StationList.MOST_STATIONS) {
                    throw file.tooLarge(Words.count(StationList.MOST_STATIONS, "station"), "Keep one road.");
                }
            }
        });
        return new StationList(
                file, stations, Set.of(Compass.SOUTHBOUND, Compass.EASTBOUND), Unit.KM, ZoneId.of("Asia/Taipei"));
    }

    private record Gantry(Upload file, long row, Map<String, String> fields) {
        Station station() {
            var place = new LonLat(get("PositionLon", Degrees::parse), get("PositionLat", Degrees::parse));
            if (!place.isOnEarth()) {
                throw file.refuse(row, Crs.WGS84.misfit(place.lon(), place.lat()));
            }
            return new Station(
                    get("ETagGantryID", Fields::optional),
                    get("RoadName", Fields::optional),
                    get("RoadDirection", Compass::parse),
                    get("LocationMile", text -> Piles.parse(text, Unit.KM)),
                    place,
                    row);
        }

        private <T> T get(String name, Function<String, Optional<T>> parse) {
            String text = fields.getOrDefault(name, "");
            return parse.apply(text)
                    .orElseThrow(() -> file.refuse(
                            row,
                            "the gantry's " + name + " " + Words.quote(text)
                                    + " cannot be read. Correct it, or remove the gantry."));
        }
    }
}
