package waypost.ingest.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import waypost.ingest.GisFiles;
import waypost.ingest.Roads;
import waypost.ingest.Tables;
import waypost.ingest.road.Location;
import waypost.ingest.road.LonLat;
import waypost.ingest.road.RoadChoice;
import waypost.ingest.road.RoadLine;
import waypost.ingest.survey.Survey;
import waypost.ingest.survey.SurveyRequest;
import waypost.ingest.table.Upload;

class CentrelineTest {
    /** 2 km east, then 2 km north. */
    private static final List<LonLat> CORNER = IntStream.rangeClosed(0, 20)
            .mapToObj(i -> Roads.at(200 * Math.min(i, 10), 200 * Math.max(0, i - 10)))
            .toList();

    private static final List<List<LonLat>> HALVES = List.of(CORNER.subList(10, 21), CORNER.subList(0, 11));
    private static final RoadLine EXPECTED = RoadLine.measured(CORNER);
    private static final String ENDS =
            "pile,lon,lat\nK0+000," + Roads.lonLat(0, 0) + "\nK4+000," + Roads.lonLat(2000, 2000);

    @Test
    void everyFormatGivesTheSameRoad() {
        String kml = GisFiles.kml(Map.of("a", HALVES.get(0), "b", HALVES.get(1)));
        List<Upload> files = List.of(
                geoJson(HALVES),
                Tables.upload("road.json", Roads.geoJson(HALVES).getBytes(StandardCharsets.UTF_16)),
                Tables.upload(
                        "road.geojsonl",
                        Roads.geoJson(HALVES.subList(0, 1)) + "\n" + Roads.geoJson(HALVES.subList(1, 2))),
                Tables.upload("road.kml", kml),
                Tables.upload(
                        "road.kmz",
                        Tables.zip(Map.of("doc.kml", kml.getBytes(StandardCharsets.UTF_8), "icon.png", new byte[9]))),
                Tables.upload("road.gpx", GisFiles.gpx(HALVES)),
                Tables.upload(
                        "road.zip",
                        Tables.zip(Map.of(
                                "a/road.shp",
                                GisFiles.shp(HALVES),
                                "a/road.shx",
                                Arrays.copyOf(GisFiles.shp(HALVES), 108)))),
                Tables.upload("road.gpkg", GisFiles.geoPackage(HALVES, 4326, "")));
        for (Upload file : files) {
            Roads.assertSameLine(Survey.read(withMarkers(file)).line(), EXPECTED, 0.01);
            SurveyRequest asMarkers = Roads.request("0", "4");
            asMarkers.markers = file;
            Roads.assertSameLine(Survey.read(asMarkers).line(), EXPECTED, 0.01);
        }
    }

    @Test
    void anyCutOrderDirectionOrRepeatOfItsPartsGivesTheSameCells() {
        var random = new Random(2);
        for (int run = 0; run < 40; run++) {
            List<List<LonLat>> parts = new ArrayList<>();
            for (int from = 0, to; from < 20; from = to) {
                to = Math.min(20, from + 1 + random.nextInt(20));
                parts.add(new ArrayList<>(CORNER.subList(from, to + 1)));
            }
            boolean repeats = random.nextBoolean();
            if (repeats) {
                parts.add(new ArrayList<>(CORNER.subList(random.nextInt(10), 12 + random.nextInt(10))));
            }
            parts.stream().filter(unused -> random.nextBoolean()).forEach(Collections::reverse);
            Collections.shuffle(parts, random);
            Survey survey = Survey.read(withMarkers(geoJson(parts)));
            Roads.assertSameLine(survey.line(), EXPECTED, 0.01);
            assertThat(survey.warnings())
                    .hasSize(repeats ? 1 : 0)
                    .allMatch(note -> note.contains("repeats were dropped"));
            Roads.assertSameLine(
                    Survey.read(alone(geoJson(parts), "northbound")).line(), EXPECTED, 0.01);
        }
    }

    @Test
    void aloneItRunsAsDrawnAndSaysSo() {
        Upload line = geoJson(List.of(Roads.east(4000, 0)));
        assertThat(Survey.read(alone(line, null)).warnings())
                .singleElement()
                .asString()
                .contains("westbound", "set direction to eastbound");
        assertThat(Survey.read(alone(line, "as drawn")).warnings()).isEmpty();
        Roads.assertSameLine(Survey.read(alone(line, "reversed")).line(), RoadLine.measured(Roads.east(0, 4000)), 0.01);
        Roads.assertAsks(alone(line, "north"), "direction", "westbound", "eastbound");
        Roads.assertAsks(
                alone(geoJson(List.of(Roads.east(0, 2000), Roads.east(4000, 2000))), null),
                "direction",
                "eastbound",
                "westbound");
        assertThatThrownBy(() -> Survey.read(alone(geoJson(List.of(Roads.east(0, 9000))), null)))
                .hasMessageContaining("the line is 9.0 km long, but the start and end piles are 4.0 km apart");
    }

    @Test
    void aGapOrABranchIsRefusedWithItsPlace() {
        assertThatThrownBy(() ->
                        Survey.read(alone(geoJson(List.of(Roads.east(0, 2000), Roads.east(2040, 4000))), null)))
                .hasMessageContaining(
                        "a gap of 40 m between " + Roads.at(2000, 0).describe() + " and "
                                + Roads.at(2040, 0).describe());
        for (LonLat fork : List.of(CORNER.get(3), Roads.at(650, 0))) {
            assertThatThrownBy(() ->
                            Survey.read(alone(geoJson(List.of(CORNER, List.of(fork, Roads.at(900, -200)))), null)))
                    .hasMessageContaining("a branch at " + fork.describe());
        }
        Roads.assertSameLine(
                Survey.read(alone(geoJson(List.of(Roads.east(0, 2000), Roads.east(2000.4, 4000))), null))
                        .line(),
                RoadLine.measured(Roads.east(0, 4000)),
                0.01);
    }

    @Test
    void ofSeveralNamedLinesItAsksWhich() {
        SurveyRequest request = withMarkers(
                Tables.upload("map.kml", GisFiles.kml(Map.of("Main", CORNER, "Ramp", Roads.east(-900, -500)))));
        Roads.assertAsks(request, "road", "Main", "Ramp");
        request.roadChoice = RoadChoice.of("Main", null);
        Roads.assertSameLine(Survey.read(request).line(), EXPECTED, 0.01);
    }

    @Test
    void aLineOf4354MetresBetweenPiles4367ApartPutsEveryMarkerOnItsOwnPile() {
        Map<String, Integer> groundMByPile = Map.of("K10+000", 0, "K11+000", 1004, "K12+500", 2481, "K14+367", 4354);
        SurveyRequest request = Roads.request("K10+000", "K14+367");
        request.centreline = List.of(geoJson(List.of(Roads.east(4354, 0))));
        request.markers = Tables.upload(
                "m.csv",
                groundMByPile.entrySet().stream()
                        .map(marker -> marker.getKey() + "," + Roads.lonLat(marker.getValue(), 0))
                        .collect(Collectors.joining("\n", "pile,lon,lat\n", "")));
        Survey survey = Survey.read(request);
        assertThat(survey.line().endM()).isEqualTo(4367);
        groundMByPile.forEach((pile, groundM) -> assertThat(
                        Location.ofPlace(survey.chainage(), survey.line(), Roads.at(groundM, 0))
                                .pile())
                .isEqualTo(pile));
    }

    @Test
    void theLineCarriesTheRoadOnWhereTheMarkersStopShortOrOvershoot() {
        RoadLine expected = RoadLine.measured(Roads.east(0, 4000));
        for (List<Integer> pilesM : List.of(
                List.of(9100, 11_000, 13_000, 14_800),
                List.of(10_700, 13_200),
                List.of(9940, 14_050),
                List.of(9000, 15_000))) {
            for (List<LonLat> line : List.of(Roads.east(0, 4000), Roads.east(4000, 0), Roads.east(6000, -2000))) {
                Roads.assertSameLine(Survey.read(fromK10(pilesM, line)).line(), expected, 0.05);
            }
        }
        assertThatThrownBy(() -> Survey.read(fromK10(List.of(10_000, 12_000, 15_000), Roads.east(0, 3500))))
                .hasMessageContaining("the line stops 500 m short of the end, K14+000");
        assertThatThrownBy(() -> Survey.read(fromK10(List.of(10_000, 13_000, 14_000), Roads.east(0, 2000))))
                .hasMessageContaining("row 3: marker \"13.0\" lies");
        assertThatThrownBy(() -> Survey.read(fromK10(
                        List.of(10_000, 14_000), List.of(Roads.at(0, 0), Roads.at(2000, 9000), Roads.at(4000, 0)))))
                .hasMessageContaining("the centreline takes 18.4 km");
    }

    @Test
    void refusesALineThatIsSwappedEmptyOrEndless() {
        Upload swapped = geoJson(List.of(CORNER.stream().map(LonLat::swapped).toList()));
        assertThatThrownBy(() -> Survey.read(alone(swapped, null))).hasMessageContaining("look swapped");
        assertThatThrownBy(() ->
                        Survey.read(alone(Tables.upload("p.json", "{\"type\":\"Point\",\"coordinates\":[1,2]}"), null)))
                .hasMessageContaining("it holds no line");
        String endless =
                "drop table road; create view road as with recursive n(geom) as (select null union all select null from n) select geom from n";
        assertThatThrownBy(() -> Survey.read(
                        alone(Tables.upload("road.gpkg", GisFiles.geoPackage(HALVES, 4326, endless)), null)))
                .hasMessageContaining("damaged, too large, or not a GeoPackage");
    }

    /** K10+000 to K14+000 along a straight road, on which K10+000 lies at the origin. */
    private static SurveyRequest fromK10(List<Integer> markerPilesM, List<LonLat> line) {
        SurveyRequest request = Roads.request("K10+000", "K14+000");
        request.centreline = List.of(geoJson(List.of(line)));
        request.markers = Tables.upload(
                "m.csv",
                markerPilesM.stream()
                        .map(pileM -> pileM / 1000.0 + "," + Roads.lonLat(pileM - 10_000, 0))
                        .collect(Collectors.joining("\n", "km,lon,lat\n", "")));
        return request;
    }

    private static Upload geoJson(List<List<LonLat>> parts) {
        return Tables.upload("road.geojson", Roads.geoJson(parts));
    }

    private static SurveyRequest alone(Upload line, String direction) {
        SurveyRequest request = Roads.request("K0+000", "K4+000");
        request.centreline = List.of(line);
        request.roadChoice = RoadChoice.of(null, direction);
        return request;
    }

    private static SurveyRequest withMarkers(Upload line) {
        SurveyRequest request = alone(line, null);
        request.markers = Tables.upload("m.csv", ENDS);
        return request;
    }
}
