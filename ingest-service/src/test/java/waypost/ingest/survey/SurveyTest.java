package waypost.ingest.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import waypost.ingest.Roads;
import waypost.ingest.Tables;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.road.Chainage;
import waypost.ingest.road.Location;
import waypost.ingest.road.LonLat;
import waypost.ingest.road.RoadLine;
import waypost.ingest.road.Unit;

class SurveyTest {
    private static final Chainage ROAD = Tables.road(20_000);
    private static final LonLat K15_050 = new LonLat(116.107007, 33.045534);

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
    void dropsRepeatedMarkersWithANote() {
        Survey survey = markers(ROAD, Tables.MARKERS + "K20+000,116.107007,33.090167\n");
        assertThat(survey.markers()).hasSize(3);
        assertThat(survey.warnings()).containsExactly("m.csv: repeated markers were dropped, at row 5.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            km,lon,lat/0,116,33/2,116,33.009/1,116,33.018/3,116,33.027 | m.csv, row 4: the road would double back between marker "1" and "2" (row 3)
            km,lon,lat/0,116,33/1,116,33.018/2,116,33.009/3,116,33.027 | m.csv, row 3: the road would double back between marker "1" and "2" (row 4)
            km,lon,lat/0,116,33/3,116,33.027/3,116,33.028              | m.csv, row 4: km "3" is also in row 3, 111 m away
            km,lon,lat/0,116,33/2,116,33.018                           | The end, K3+000, is off the road that m.csv marks
            km,lon,lat/0,33,116/3,33.027,116                           | m.csv, row 2: 33, 116 is no place in EPSG:4326. Longitude and latitude look swapped
            km,lon,lat/0,116,33/3,117,33                               | m.csv, row 3: marker "3" lies 93.5 km from "0" (row 2)
            km,lon,lat/0,116,33/three,116,33.027                       | m.csv, row 3: km "three" is not a pile
            km,x,y/0,500000,0/3,500000,3000                            | it has x and y, but crs is missing
            km,lon/0,116/3,116                                         | the header has no column lat
            km,lon,lat/0,116,33/10,116,33.009/2,116,33.018/3,116,33.027 | row 5: the road would double back between marker "3" and "10" (row 3)
            km,lon,lat/0,50.1,8.6/3,50.1,8.64195                       | and fit it with their coordinates exchanged. Longitude and latitude look swapped
            milepost,lon,lat/R0.0,116,33/R3.0,116,33.04                | milepost "R0.0" is a county postmile
            """)
    void refusesMarkersThatCannotBeRight(String lines, String complaint) {
        assertThatThrownBy(() -> markers(Tables.road(3000), lines.replace('/', '\n')))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(complaint);
    }

    @Test
    void markersReadTheSameHoweverTheyWereWritten() {
        RoadLine clean = markers(ROAD, Tables.MARKERS).line();
        String shuffled = "pile,lon,lat\nK10+000,116.107007,33.0\nK20+000,116.107007,33.090167\nK0+000,116.0,33.0\n";
        String chinese =
                "桩号,纬度,经度\n0K+000,33°N,116°0′0″E\n10K+000,33°00′,116°6′25.2252″\nK15+000,,\n20K+000,33°5′24.6012″N,E116.107007\n合计,,\n";
        Roads.assertSameLine(markers(ROAD, shuffled).line(), clean, 0.01);
        Roads.assertSameLine(markers(ROAD, chinese).line(), clean, 0.01);
        assertThat(markers(ROAD, chinese).warnings())
                .containsExactly("m.csv: markers with no coordinates were left out, at row 4.");
    }

    @Test
    void aPostmileWorkbookCountsInAbsolutePostmilesAndMiles() {
        SurveyRequest request = Roads.request("30.1", "32");
        request.markers = Tables.upload("pm.xlsx", Tables.workbook(Map.of("Report Data", """
                District,County,CA PM,Abs PM,Length,Latitude,Longitude
                3,South,R11.2,30,1,38.0,-121.0
                3,South,12.2,31,1,38.0145,-121.0
                3,North,0.7,32,1,38.029,-121.0
                """)));
        Survey survey = Survey.read(request);
        assertThat(survey.chainage().lengthMm()).isEqualTo(Unit.MI.toMm(1.9));
        assertThat(Location.ofPile(survey.chainage(), survey.line(), "31").lat())
                .isCloseTo(38.0145, within(1e-7));

        request.unit = Unit.KM;
        Roads.assertAsks(request, "unit", "mi");
    }

    @Test
    void aSwappedRoadThatKeepsItsLengthIsNoticedByItsTimeZone() {
        SurveyRequest request = Roads.request("0", "3");
        request.zone = ZoneId.of("Europe/Berlin");
        request.markers = Tables.upload("m.csv", "km,lat,lon\n0,8.6,50.1\n3,8.6,50.127\n");
        assertThat(Survey.read(request).warnings()).singleElement().asString().contains("may be swapped");
        request.markers = Tables.upload("m.csv", "km,lon,lat\n0,8.6,50.1\n3,8.6,50.127\n");
        assertThat(Survey.read(request).warnings()).isEmpty();
    }

    private static Survey markers(Chainage road, String table) {
        return Survey.ofMarkers(road, Tables.upload("m.csv", table), ZoneOffset.UTC);
    }
}
