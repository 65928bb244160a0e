package waypost.ingest.road;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import waypost.ingest.Tables;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.table.Upload;

class SurveyTest {
    private static final Chainage ROAD = Tables.road(20_000);
    private static final LonLat K15_050 = new LonLat(116.107007, 33.045534);
    private static final String CORNER = "[116.0,33.0],[116.107007,33.0],[116.107007,33.090167]";

    @Test
    void placesPilesInMetresAndNotInDegrees() {
        RoadLine line = markers(ROAD, Tables.MARKERS).line();
        assertThat(line.placeAt(15_050).metresTo(K15_050)).isLessThan(0.5);
        Location beside = Location.ofPlace(ROAD, line, new LonLat(116.107221, 33.045534));
        assertThat(beside.pile()).isEqualTo("K15+050");
        assertThat(beside.offsetM())
                .as("east of a northbound road is its right")
                .isCloseTo(20, within(0.1));
    }

    @Test
    void pilesMayFall() {
        var falling = new Chainage(20_000_000, 0, 100_000, Unit.KM);
        RoadLine line = markers(falling, Tables.MARKERS).line();
        assertThat(Location.ofPile(falling, line, "K15+050").cell()).isEqualTo(50);
        assertThat(line.placeAt(4950).metresTo(K15_050)).isLessThan(0.5);
        assertThat(line.project(new LonLat(116.107221, 33.045534)).offsetM()).isCloseTo(-20, within(0.1));
    }

    @Test
    void anyPointOfTheLineProjectsOntoItself() {
        RoadLine line = markers(ROAD, Tables.MARKERS).line();
        new Random(3).doubles(200, 0, 20_000).forEach(distanceM -> {
            RoadLine.Projection foot = line.project(line.placeAt(distanceM));
            assertThat(foot.distanceM()).isCloseTo(distanceM, within(0.01));
            assertThat(foot.offsetM()).isCloseTo(0, within(0.01));
        });
    }

    @Test
    void readsProjectedMarkers() {
        // In UTM zone 50, x = 500,000 is the meridian of 117° east and y = 0 the equator.
        Upload file = Tables.upload("m.csv", "km,x,y\n0,500000,0\n1,500000,999.6\n");
        RoadLine line = Survey.read(Tables.road(1000), true, file, null, Crs.named("EPSG:32650"))
                .line();
        assertThat(line.placeAt(0).metresTo(new LonLat(117, 0))).isLessThan(0.01);
        assertThat(line.placeAt(0).metresTo(line.placeAt(1000))).isCloseTo(1000, within(0.01));
        assertThatThrownBy(() -> Crs.named("EPSG:9999")).hasMessageContaining("not a known coordinate system");
    }

    @Test
    void aCentrelineGivesTheShapeWhicheverWayItWasDrawn() {
        Upload ends = Tables.upload("m.csv", "pile,lon,lat\nK0+000,116.0,33.0\nK20+000,116.107007,33.090167\n");
        String backwardsInParts = """
                {"type":"FeatureCollection","features":[{"type":"Feature","properties":{},"geometry":{"type":"MultiLineString",
                "coordinates":[[[116.107007,33.0],[116.0,33.0]],[[116.107007,33.090167],[116.107007,33.0]]]}}]}""";
        for (Upload line : List.of(line(CORNER), Tables.upload("line.geojson", backwardsInParts))) {
            assertThat(Survey.read(ROAD, true, ends, line, Crs.WGS84)
                            .line()
                            .placeAt(15_050)
                            .metresTo(K15_050))
                    .isLessThan(0.5);
        }
    }

    @Test
    void aCentrelineAloneRunsFromStartToEnd() {
        assertThat(Survey.read(ROAD, true, null, line(CORNER), Crs.WGS84)
                        .line()
                        .placeAt(15_050)
                        .metresTo(K15_050))
                .isLessThan(0.5);
        RoadLine southward = Survey.read(
                        Tables.road(10_000), true, null, line("[116.107007,33.090167],[116.107007,33.0]"), Crs.WGS84)
                .line();
        assertThat(southward.placeAt(4950).metresTo(K15_050)).isLessThan(0.5);
        assertThatThrownBy(() -> Survey.read(Tables.road(5000), true, null, line(CORNER), Crs.WGS84))
                .hasMessageContaining("the line is 20.0 km long, but the start and end piles are 5.0 km apart");
    }

    @Test
    void dropsRepeatedMarkersWithANote() {
        Survey survey = markers(ROAD, Tables.MARKERS + "K20+000,116.107007,33.090167\n");
        assertThat(survey.markers()).hasSize(3);
        assertThat(survey.warnings()).containsExactly("m.csv: repeated markers were dropped, at row 5.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            km,lon,lat/0,116,33/2,116,33.009/1,116,33.018/3,116,33.027 | m.csv, row 4: marker "1" is out of order after "2" in row 3
            km,lon,lat/0,116,33/1,116,33.018/2,116,33.009/3,116,33.027 | m.csv, row 3: the road would double back between marker "1" and "2" (row 4)
            km,lon,lat/0,116,33/3,116,33.027/3,116,33.028              | m.csv, row 4: km "3" is also in row 3, 111 m away
            km,lon,lat/0,116,33/2,116,33.018                           | The end, K3+000, is off the road that m.csv marks
            km,lon,lat/0,33,116/3,33.027,116                           | m.csv, row 2: 33, 116 is no place in EPSG:4326. Longitude and latitude look swapped
            km,lon,lat/0,116,33/3,117,33                               | m.csv, row 3: marker "3" lies 93.5 km from "0" (row 2)
            km,lon,lat/0,116,33/three,116,33.027                       | m.csv, row 3: km "three" is not a pile
            km,x,y/0,500000,0/3,500000,3000                            | it has x and y, but crs is missing
            km,lon/0,116/3,116                                         | the header has no column lat
            milepost,lon,lat/0,116,33/9,116,33.13                      | m.csv counts its piles in mi
            """)
    void refusesMarkersThatCannotBeRight(String lines, String complaint) {
        assertThatThrownBy(() -> markers(Tables.road(3000), lines.replace('/', '\n')))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(complaint);
    }

    private static Survey markers(Chainage road, String table) {
        return Survey.read(road, false, Tables.upload("m.csv", table), null, Crs.WGS84);
    }

    private static Upload line(String coordinates) {
        return Tables.upload("line.geojson", "{\"type\":\"LineString\",\"coordinates\":[" + coordinates + "]}");
    }
}
