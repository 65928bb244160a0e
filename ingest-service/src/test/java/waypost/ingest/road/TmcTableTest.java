package waypost.ingest.road;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import waypost.ingest.Roads;
import waypost.ingest.Tables;
import waypost.ingest.survey.Survey;
import waypost.ingest.survey.SurveyRequest;
import waypost.ingest.table.Table;

class TmcTableTest {
    private static final String CROSSING = Roads.tmc("x1", "I-9", "EASTBOUND", 0, 900, 5000);

    @Test
    void theFileAloneMakesTheCorridorLooseOrZipped() {
        byte[] zip = Tables.zip(Map.of(
                "TMC_Identification.csv", Roads.TMC.getBytes(StandardCharsets.UTF_8),
                "Readings.csv",
                        "tmc_code,measurement_tstamp,speed\ne1,2025-03-03 08:00:00,50\n"
                                .getBytes(StandardCharsets.UTF_8)));
        var zipped = new SurveyRequest();
        zipped.centreline = List.of(Tables.upload("download.zip", zip));
        zipped.roadChoice = RoadChoice.of(null, "EB");
        for (SurveyRequest request : List.of(request(Roads.TMC + "Total,,,,,,,4.97,,", null, "EASTBOUND"), zipped)) {
            Survey survey = Survey.read(request);
            assertThat(survey.chainage().unit()).isEqualTo(Unit.MI);
            assertThat(survey.zone()).hasToString("America/Chicago");
            Roads.assertSameLine(survey.line(), RoadLine.measured(Roads.east(0, 4000)), 0.05);
        }
    }

    @Test
    void asksWhichRoadAndDirection() {
        Roads.assertAsks(request(Roads.TMC + CROSSING, null, null), "road", "I-9", "MILL RD");
        Roads.assertAsks(request(Roads.TMC + CROSSING, "W MILL RD", null), "direction", "eastbound", "westbound");
        Roads.assertAsks(request(Roads.TMC + CROSSING, "I-9", "north"), "direction", "eastbound");
        assertThat(Survey.read(request(Roads.TMC + CROSSING, "i-9", null))
                        .chainage()
                        .cellCount())
                .isBetween(8, 9);
    }

    @Test
    void endsCutAPartOutOrGiveTheWholeItsMileposts() {
        SurveyRequest request = request(Roads.TMC, null, "E");
        request.start = "1";
        request.end = "2";
        assertThat(Survey.read(request).line().placeAt(0).metresTo(Roads.at(1609.344, 0)))
                .isLessThan(0.05);
        request.start = "52.49";
        request.end = "50";
        assertThat(Survey.read(request).line().placeAt(0).metresTo(Roads.at(0, 0)))
                .isLessThan(0.05);
        request.end = "40";
        assertThatThrownBy(() -> Survey.read(request)).hasMessageContaining("the line is 4.0 km long");
    }

    @Test
    void refusesAGapOrABranchWithItsPlace() {
        assertThatThrownBy(() -> Survey.read(
                        request(Roads.TMC + Roads.tmc("e5", "MILL RD", "EASTBOUND", 4300, 5000, 0), null, "E")))
                .hasMessageContaining(
                        "a gap of 300 m at " + Roads.at(4000, 0).describe() + ", between segments \"e3\" and \"e5\"");
        assertThatThrownBy(() -> Survey.read(
                        request(Roads.TMC + Roads.tmc("r", "MILL RD", "EASTBOUND", 1500, 1800, 0), null, "E")))
                .hasMessageContaining("a branch at " + Roads.at(1500, 0).describe());
        assertThat(Survey.read(request(Roads.TMC + Roads.tmc("e4", "MILL RD", "EASTBOUND", 4010, 5050, 0), null, "E"))
                        .chainage()
                        .cellCount())
                .as("ends that miss by 10 m")
                .isEqualTo(50);
    }

    @Test
    void laysItsSegmentsOntoAnyCorridorInThatDirectionAlone() {
        String frontage = Roads.tmc("f1", "FRONTAGE RD", "EASTBOUND", 1600, 2400, -60);
        List<String> warnings = new ArrayList<>();
        assertThat(along(Roads.TMC + CROSSING + frontage, 1000, 3000, warnings))
                .extracting(
                        TmcStretch::code, one -> Math.round(one.fromMm() / 1e3), one -> Math.round(one.toMm() / 1e3))
                .containsExactly(tuple("e1", 0L, 500L), tuple("e2", 500L, 510L), tuple("e3", 510L, 2000L));
        assertThat(warnings).singleElement().asString().contains("left out: f1");
        assertThat(along(Roads.TMC, 3000, 1000, warnings))
                .extracting(TmcStretch::code)
                .containsExactly("w1", "w2");
        assertThat(along(Roads.TMC, 2000, 3000, warnings)).containsExactly(new TmcStretch("e3", 0, 1_000_000));
        assertThatThrownBy(() -> along(Roads.TMC, 9000, 10_000, warnings))
                .hasMessageContaining("none of its 5 segments");
    }

    @Test
    void recognisesItsHeaderAlone() {
        assertThat(TmcTable.recognises(open(Roads.TMC))).isTrue();
        assertThat(TmcTable.recognises(open("tmc_code,measurement_tstamp,speed\n")))
                .isFalse();
    }

    private static List<TmcStretch> along(String table, int fromM, int toM, List<String> warnings) {
        return TmcTable.along(
                open(table), Tables.road(Math.abs(toM - fromM)), RoadLine.measured(Roads.east(fromM, toM)), warnings);
    }

    private static SurveyRequest request(String table, String road, String direction) {
        var request = new SurveyRequest();
        request.markers = Tables.upload("TMC_Identification.csv", table);
        request.roadChoice = RoadChoice.of(road, direction);
        return request;
    }

    private static Table open(String text) {
        return Table.open(Tables.upload("tmc.csv", text), TmcTable.COLUMN_NAMES);
    }
}
