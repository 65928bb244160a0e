package waypost.ingest.vissim;

import static org.assertj.core.api.Assertions.assertThat;
import static waypost.ingest.Tables.upload;
import static waypost.ingest.runs.Simulated.detectors;
import static waypost.ingest.runs.Simulated.list;
import static waypost.ingest.runs.Simulated.piles;
import static waypost.ingest.runs.Simulated.read;
import static waypost.ingest.runs.Simulated.readings;
import static waypost.ingest.runs.Simulated.refusal;
import static waypost.ingest.runs.Simulated.sections;
import static waypost.ingest.runs.Simulated.segments;
import static waypost.ingest.runs.Simulated.warnings;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import waypost.ingest.Tables;
import waypost.ingest.imports.Importer.Import;
import waypost.ingest.refusal.Choice;
import waypost.ingest.table.Upload;

class ResultListsTest {
    @Test
    void runsBecomeDaysAndSummariesNever() {
        Import result = read(
                upload(
                        "a.att",
                        detectors(
                                "10;900-1200;1;50;60",
                                "2;900-1200;1;100;90",
                                "2;Total;1;100;90",
                                "AVG;900-1200;1;75;75",
                                "STDDEV;900-1200;1;3;2",
                                "MIN;900-1200;1;50;60")),
                piles("1,0.5"));

        assertThat(readings(result)).containsExactly("500 d1 00:15 90.0 100.0", "500 d2 00:15 60.0 50.0");
        assertThat(result.readings().coverage().days()).containsExactly("2000-01-03", "2000-01-04");
        assertThat(warnings(result)).contains("summary rows", "\"AVG\"", "\"Total\"");
    }

    @Test
    void summariesAloneAreRefused() {
        assertThat(refusal(piles("1,0.5"), upload("a.att", detectors("AVG;0-300;1;75;75")))
                        .detail())
                .startsWith("a.att: it has only summary rows");
    }

    @Test
    void lanesAtOnePileAddUpAndAnEmptyLaneHasNoSpeed() {
        String rows = detectors(
                "1;0-300;1;30;100",
                "1;0-300;2;10;60",
                "1;0-300;3;0;0.00",
                "1;0-300;9;5;20",
                "1;300-600;1;0;",
                "1;300-600;2;0;0",
                "1;300-600;3;0;");
        Import result = read(upload("a.att", rows), piles("1,0.5", "2,0.5", "3,0.5", "9,"));

        assertThat(readings(result)).containsExactly("500 d1 00:00 90.0 40.0", "500 d1 00:05 NaN 0.0");
        assertThat(warnings(result)).contains("Left out 1 detector with no pile in the table: \"9\"");
    }

    @Test
    void readsTheSameHoweverItWasSaved() {
        String clean = detectors("1;0-300;1;30;100.5", "1;300-600;1;10;60.5");
        List<String> expected = List.of("500 d1 00:00 100.5 30.0", "500 d1 00:05 60.5 10.0");
        for (byte[] bytes : List.of(
                ("\uFEFF" + clean.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_8),
                clean.getBytes(StandardCharsets.UTF_16),
                clean.replace("road", "高速公路").getBytes(Charset.forName("GBK")),
                clean.replace(".5", ",5").getBytes(StandardCharsets.UTF_8),
                clean.replace(".5", ".5 km/h").replace(";1;", ";1: North;").getBytes(StandardCharsets.UTF_8),
                clean.replace("0-300;", "00:00:00-00:05:00;").getBytes(StandardCharsets.UTF_8),
                Tables.gzip(clean.replace(';', '\t').getBytes(StandardCharsets.UTF_8)))) {
            assertThat(readings(read(upload("results.txt", bytes), piles("1,0.5"))))
                    .isEqualTo(expected);
        }
    }

    @Test
    void theUnitComesFromTheFileOrIsAskedFor() {
        String rows = detectors("1;0-300;1;30;50");
        Upload bare = upload("a.att", rows.replaceAll("(?m)^\\*.*\n", ""));

        assertThat(readings(read(
                        List.of(upload("a.att", rows.replace(") [km/h]", ") [mph]")), piles("1,0.5")), "speedUnit=ms")))
                .containsExactly("500 d1 00:00 80.5 30.0");
        assertThat(refusal(bare, piles("1,0.5")).field()).isEqualTo("speedUnit");
        assertThat(readings(read(List.of(bare, piles("1,0.5")), "speedUnit=ms")))
                .containsExactly("500 d1 00:00 180.0 30.0");
    }

    @Test
    void asksWhichClassWhereNoneIsOfAllVehicles() {
        Upload file = upload(
                "a.att",
                list(
                        "DATACOLLECTIONMEASUREMENTEVALUATION",
                        "SIMRUN;TIMEINT;DATACOLLECTIONMEASUREMENT;VEHS(10);VEHS(20);SPEED(10) [km/h];SPEED(20) [km/h]",
                        "1;0-300;1;30;4;100;80"));

        assertThat(refusal(file, piles("1,0.5")).choices())
                .extracting(Choice::value)
                .containsExactly("SPEED(10)", "SPEED(20)");
        assertThat(readings(read(List.of(file, piles("1,0.5")), "speedColumn=SPEED(20)")))
                .containsExactly("500 d1 00:00 80.0 4.0");
    }

    @Test
    void aLastIntervalThatIsCutShortIsScaledOrLeftOut() {
        Import result = read(
                upload(
                        "a.att",
                        detectors("1;0-300;1;30;90", "1;300-500;1;20;80", "2;0-300;1;30;70", "2;300-310;1;1;10")),
                piles("1,0.5"));

        assertThat(readings(result))
                .containsExactly("500 d1 00:00 90.0 30.0", "500 d1 00:05 80.0 30.0", "500 d2 00:00 70.0 30.0");
        assertThat(warnings(result)).contains("scaled up", "that interval is left out");
    }

    @Test
    void segmentsShareTheirLinksPilesAndLanesAddTheirTimes() {
        String rows = segments(
                "1;0-900;7-1-0-1640;100;1200",
                "1;0-900;7-2-0-1640;50;1200",
                "1;0-900;7-1-1640-3280;80;400",
                "1;0-900;7-2-1640-3280;;0",
                "1;0-900;8-1-0-500;30;100");
        Import result = read(upload("a.att", rows), piles("7,0.5,1.5"));

        assertThat(readings(result)).containsExactly("500-1000 d1 00:00 66.7 600.0", "1000-1500 d1 00:00 80.0 100.0");
        assertThat(warnings(result)).doesNotContain("simulated length");
    }

    @Test
    void aLinkMayRunPastTheCorridor() {
        Import result = read(
                upload("a.att", segments("1;0-900;7-0-1000;100;400", "1;0-900;7-1000-2000;50;400")), piles("7,1,3"));

        assertThat(readings(result)).containsExactly("1000-2000 d1 00:00 100.0 100.0");
    }

    @Test
    void travelTimesAreKeptAndPilesThatDoNotFitAreReported() {
        Upload file = upload("a.att", sections("1;0-300;1;10;60;3281"));

        assertThat(readings(read(file, piles("1,0,1")))).containsExactly("0-1000 d1 00:00 60.0 10.0");
        assertThat(warnings(read(file, piles("1,0,1")))).doesNotContain("simulated length");
        assertThat(warnings(read(file, piles("1,0,2")))).contains("simulated length of 1 section");
        assertThat(refusal(file, piles("1,0,20")).detail()).contains("\"section 1\" is crossed in 60 s");
        assertThat(refusal(file, piles("1,1,0")).detail()).contains("in the direction of travel");
    }

    @Test
    void overlappingSectionsAreReported() {
        Upload file = upload("a.att", sections("1;0-300;1;10;60;3281", "1;0-300;2;10;120;6562"));

        assertThat(warnings(read(file, piles("1,0,1", "2,0,2")))).contains("\"1\" and \"2\" overlap");
    }

    @Test
    void filesOfOneRunShareADayAndOneTableServesThemAll() {
        Upload speeds = upload("speeds.att", detectors("1;0-300;1;30;90", "2;0-300;1;30;80"));
        Upload times = upload("times.att", sections("2;0-300;1;10;60;3281"));

        assertThat(refusal(speeds, times).template().csv().lines())
                .containsExactly("name,pile,end_pile", "detector 1,,", "section 1,,");
        assertThat(refusal(speeds, times, piles("1,0,1")).detail()).contains("\"detector 1\" or \"section 1\"");
        assertThat(readings(read(speeds, times, piles("detector 1,0.5", "section 1,0,1"))))
                .containsExactly("0-1000 d2 00:00 60.0 10.0", "500 d1 00:00 90.0 30.0", "500 d2 00:00 80.0 30.0");
    }

    @Test
    void aRunThatTwoFilesHoldCountsOnce() {
        Import result = read(
                upload("a_001.att", detectors("1;0-300;1;30;90")),
                upload("a_002.att", detectors("1;0-300;1;30;90", "2;0-300;1;30;80")),
                upload("b.att", detectors("1;0-300;1;30;70")),
                piles("1,0.5"));

        assertThat(readings(result))
                .containsExactly("500 d1 00:00 90.0 30.0", "500 d2 00:00 80.0 30.0", "500 d3 00:00 70.0 30.0");
        assertThat(warnings(result)).contains("a_002.att repeats a run", "b.att has other values");
    }

    @Test
    void shorterIntervalsAddUpToTheLongest() {
        Upload speeds = upload("speeds.att", detectors("1;300-600;1;30;100", "1;600-900;1;10;60"));
        Upload piles = piles("detector 1,0.5", "section 1,0,1");

        assertThat(readings(read(speeds, upload("t.att", sections("1;300-900;1;10;60;3281")), piles)))
                .containsExactly("0-1000 d1 00:05 60.0 10.0", "500 d1 00:05 90.0 40.0");
        assertThat(refusal(speeds, upload("t.att", sections("1;300-750;1;10;60;3281")), piles)
                        .detail())
                .contains("speeds.att, row", "does not fit");
    }

    @Test
    void otherFilesOfTheFolderAreLeftOutWithTheirReasons() {
        Upload nodes = upload("nodes.att", list("MOVEMENTEVALUATION", "SIMRUN;TIMEINT", "1;0-300"));
        Import result = read(
                nodes,
                upload("road.inpx", "<network/>"),
                upload("a.att", detectors("1;0-300;1;30;90")),
                piles("1,0.5"));

        assertThat(result.files()).hasSize(4);
        assertThat(warnings(result)).contains("nodes.att").doesNotContain("inpx");
        assertThat(refusal(nodes).detail()).startsWith("nodes.att: it is the Vissim list \"MOVEMENTEVALUATION\"");
    }

    @ParameterizedTest
    @CsvSource({
        "1;300-600;1;30;fast, \"fast\" is not a number",
        "1;300-600;1;30;900, from 0 to 250",
        "1;300-600;1;30, 4 values for 5 columns",
        "1;600-300;1;30;90, is not an interval",
        "1;0-300;1;31;90, already has a row",
        "$LINK:NO;NAME, another list"
    })
    void aDamagedRowIsRefusedByItsNumber(String row, String reason) {
        assertThat(refusal(upload("a.att", detectors("1;0-300;1;30;90", row)), piles("1,0.5"))
                        .detail())
                .startsWith("a.att, row 14: ")
                .contains(reason);
    }
}
