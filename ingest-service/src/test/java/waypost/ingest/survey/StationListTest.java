package waypost.ingest.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import waypost.ingest.Roads;
import waypost.ingest.Tables;
import waypost.ingest.road.Chainage;
import waypost.ingest.road.LonLat;
import waypost.ingest.road.PemsStations;
import waypost.ingest.road.RoadChoice;
import waypost.ingest.road.RoadLine;
import waypost.ingest.road.Unit;
import waypost.ingest.table.Table;
import waypost.ingest.table.Upload;

/** Freeway 7 runs east from absolute postmile 10; freeway 9 crosses it. */
class StationListTest {
    static final String PEMS = "ID\tFwy\tDir\tState_PM\tAbs_PM\tLatitude\tLongitude\tType\tName\n"
            + pems(1, "7\tE", 0, 0, "ML") + pems(2, "7\tE", 1, 0, "ML") + pems(3, "7\tE", 1.01, 0, "ML")
            + pems(4, "7\tE", 2, 0, "ML") + pems(5, "7\tE", 4, 0, "ML") + pems(6, "7\tE", 9, 0, "ML")
            + pems(7, "7\tE", 1.5, -15, "OR") + pems(8, "7\tE", 0.5, 4, "HV")
            + pems(11, "7\tW", 0.5, 20, "ML") + pems(12, "7\tW", 1.5, 20, "ML")
            + pems(21, "9\tN", 0.7, 0, "ML") + pems(22, "9\tS", 0.71, 0, "ML")
            + "30.0\t7.0\tE\t1\t11.2\t\t\tML\tNo place\n";
    static final String GANTRIES = "<ETagList xmlns=\"urn:test\"><ETags>\n"
            + gantry("01F0100S", "國道1號", 10_000, 0) + gantry("01F0140S", "國道1號", 14_000, 0)
            + gantry("01F0120S", "國道1號", 12_000, 0)
            + gantry("01F0130N", "國道1號", 13_000, 20) + gantry("01F0110N", "國道1號", 11_000, 20)
            + gantry("01FR125S", "國道1號", 12_500, 60) + gantry("03F0110S", "國道3號", 11_000, 9000)
            + "</ETags></ETagList>";

    private static final double MILE_M = 1609.344;
    private static final RoadLine EASTWARD = RoadLine.measured(Roads.east(0, 2 * MILE_M));
    private static final Chainage POSTMILES = new Chainage(Unit.MI.toMm(10), Unit.MI.toMm(12), 100_000, Unit.MI);

    @Test
    void pemsGivesThisFreewaysMainLineInThisDirection() {
        assertThat(PemsStations.recognises(table(PEMS))).isTrue();
        assertThat(PemsStations.recognises(table("name,milepost,lon,lat"))).isFalse();
        assertThat(mainLine(POSTMILES, EASTWARD))
                .containsOnlyKeys("1", "2", "3", "30", "4", "5")
                .contains(entry("2", 1_609_344L), entry("5", 4 * 1_609_344L));
        var westward = new Chainage(Unit.MI.toMm(12), Unit.MI.toMm(10), 100_000, Unit.MI);
        assertThat(mainLine(westward, RoadLine.measured(Roads.east(2 * MILE_M, 0))))
                .containsExactly(entry("12", 804_672L), entry("11", 2_414_016L));
    }

    @Test
    void aCorridorWithPilesOfItsOwnTakesStationsByTheirCoordinates() {
        Map<String, Long> byPostmile = mainLine(POSTMILES, EASTWARD);
        Map<String, Long> byPlace = mainLine(new Chainage(3_218_688, 0, 100_000, Unit.KM), EASTWARD);
        assertThat(byPlace).containsOnlyKeys(byPostmile.keySet());
        byPlace.forEach((id, distanceMm) -> assertThat(distanceMm).isCloseTo(byPostmile.get(id), within(100L)));
        assertThatThrownBy(() -> mainLine(POSTMILES, RoadLine.measured(Roads.east(-9000, -6000))))
                .hasMessageContaining("none of its main-line stations lies within 300 m");
    }

    @Test
    void pemsStationsBecomeFixedSensors() {
        byte[] workbook = Tables.workbook(Map.of("Stations", PEMS.replace('\t', ',')));
        for (Upload file : List.of(Tables.upload("meta.txt", PEMS), Tables.upload("meta.xlsx", workbook))) {
            List<FixedSensor> sensors = SensorFile.read(file, POSTMILES, EASTWARD, null, RoadChoice.UNSTATED);
            assertThat(sensors).extracting(FixedSensor::name).containsExactly("1", "2", "30", "4");
            assertThat(sensors.get(1).warning()).contains("also stands for 3");
        }
    }

    @Test
    void gantriesServeAsMarkersAndAsSensors() {
        SurveyRequest request = Roads.request(null, null);
        request.markers = Tables.upload("etag.xml", GANTRIES);
        Roads.assertAsks(request, "road", "國道1號", "國道3號");
        request.roadChoice = RoadChoice.of("國道1號", null);
        Roads.assertAsks(request, "direction", "northbound", "southbound");
        request.roadChoice = RoadChoice.of("國道1號", "N");
        assertThat(Survey.read(request).chainage().label(0)).isEqualTo("K13+000");

        request.start = "10K+500";
        request.end = "14K+000";
        assertThatThrownBy(() -> Survey.read(request)).hasMessageContaining("piles fall in direction \"N\"");
        request.roadChoice = RoadChoice.of("國道1號", null);
        Survey south = Survey.read(request);
        assertThat(south.zone()).hasToString("Asia/Taipei");
        Roads.assertSameLine(south.line(), RoadLine.measured(Roads.east(500, 4000)), 0.01);
        assertThat(SensorFile.read(request.markers, south.chainage(), south.line(), null, RoadChoice.UNSTATED))
                .containsExactly(
                        new FixedSensor("01F0120S", 1_500_000, 0.0, null),
                        new FixedSensor("01F0140S", 3_500_000, 0.0, null));
    }

    @Test
    void gantriesWithEachOthersCoordinatesSpoilOnlyTheirPartOfTheRoad() {
        // The coordinates of the last two are those of 20 and 18 km.
        String list = GANTRIES.replaceAll("<ETag>.*N</RoadDirection>.*", "")
                .replace(
                        "</ETags>",
                        gantry("01F0160S", "國道1號", 16_000, 0)
                                + gantry("01F0180S", "國道1號", 20_000, 0).replace("20K", "18K")
                                + gantry("01F0220S", "國道1號", 18_000, 0).replace("18K", "22K") + "</ETags>");
        SurveyRequest request = Roads.request(null, null);
        request.markers = Tables.upload("etag.xml", list);
        request.roadChoice = RoadChoice.of("國道1號", "S");
        assertThatThrownBy(() -> Survey.read(request))
                .hasMessageContaining("set start and end to \"K10+000\" and \"K16+000\"");

        var whole = new Chainage(10_000_000, 22_000_000, 100_000, Unit.KM);
        List<FixedSensor> sensors = SensorFile.read(
                request.markers, whole, RoadLine.measured(Roads.east(0, 12_000)), null, RoadChoice.UNSTATED);
        assertThat(sensors.get(5).name()).isEqualTo("01F0220S");
        assertThat(sensors.get(5).distanceMm()).isEqualTo(12_000_000);
        assertThat(sensors.get(5).warning()).contains("4.0 km from its pile");
    }

    @Test
    void aListWithNoMainLineSaysSo() {
        assertThatThrownBy(() -> PemsStations.read(table(PEMS.replace("ML", "OR"))))
                .hasMessageContaining("lists no main-line station");
    }

    private static Map<String, Long> mainLine(Chainage chainage, RoadLine line) {
        return PemsStations.mainLine(table(PEMS), chainage, line, new ArrayList<>());
    }

    private static String pems(int id, String road, double miles, double northM, String type) {
        LonLat place = Roads.at(miles * 1609.344, northM);
        double postmile = miles + (road.startsWith("7") ? 10 : 40);
        return id + "\t" + road + "\tR0.5\t" + postmile + "\t" + place.lat() + "\t" + place.lon() + "\t" + type
                + "\tMill Rd\n";
    }

    private static String gantry(String id, String road, int pileM, double northM) {
        LonLat place = Roads.at(pileM - 10_000, northM);
        return String.format(
                Locale.ROOT,
                "<ETag><ETagGantryID>%s</ETagGantryID><PositionLon>%s</PositionLon><PositionLat>%s</PositionLat><RoadName>%s</RoadName>"
                        + "<RoadDirection>%s</RoadDirection><LocationMile>%dK+%03d</LocationMile></ETag>\n",
                id,
                place.lon(),
                place.lat(),
                road,
                id.substring(7),
                pileM / 1000,
                pileM % 1000);
    }

    private static Table table(String text) {
        return Table.open(Tables.upload("meta.txt", text), PemsStations.COLUMN_NAMES);
    }
}
