package waypost.ingest.sumo;

import static org.assertj.core.api.Assertions.assertThat;
import static waypost.ingest.Tables.upload;
import static waypost.ingest.runs.Simulated.loop;
import static waypost.ingest.runs.Simulated.piles;
import static waypost.ingest.runs.Simulated.read;
import static waypost.ingest.runs.Simulated.readings;
import static waypost.ingest.runs.Simulated.refusal;
import static waypost.ingest.runs.Simulated.xml;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import waypost.ingest.Tables;
import waypost.ingest.imports.Importer.Import;
import waypost.ingest.table.Upload;
import waypost.ingest.traffic.FileReport;

class SumoFilesTest {
    private static final Upload LOOPS = upload(
            "out.xml",
            xml(
                    "detector",
                    "",
                    loop("a_0", 0, 60, 30, 25),
                    loop("a_1", 0, 60, 10, 15),
                    loop("b_0", 0, 60, 0, -1),
                    loop("back_0", 0, 60, 5, 5)));
    private static final Upload DEFINITIONS = upload(
            "loops.add.xml",
            xml(
                    "additional",
                    "",
                    "<inductionLoop id='a_0' lane='main_1_0' pos='100'/>",
                    "<inductionLoop id='a_1' lane='main_1_1' pos='101'/>",
                    "<e1Detector id='b_0' lane='main_1_0' pos='-200'/>",
                    "<inductionLoop id='back_0' lane='other_0' pos='100'/>"));

    @Test
    void lanesOfAStationAddUpHoweverItIsNamed() {
        List<String> expected = List.of("600 d1 00:00 81.0 40.0", "1300 d1 00:00 NaN 0.0");

        assertThat(readings(read(LOOPS, piles("a_0,0.6", "a_1,0.6", "b_0,1.3"))))
                .isEqualTo(expected);
        assertThat(readings(read(LOOPS, piles("a,0.6", "b,1.3")))).isEqualTo(expected);
        assertThat(readings(read(LOOPS, DEFINITIONS, piles("a_0,0.6", "b_0,1.3"))))
                .isEqualTo(expected);
        assertThat(readings(read(LOOPS, DEFINITIONS, piles("main_1,0.5,1.5")))).isEqualTo(expected);
    }

    @Test
    void loopsThatNoVehiclePassedAreRefusedForThat() {
        assertThat(refusal(LOOPS, piles("b_0,1")).detail()).startsWith("out.xml: no vehicle passed");
    }

    @Test
    void theOfferedTableCanBeFilledAndSentBack() {
        Upload file = upload("out.xml", xml("detector", "", loop("-15#0", 0, 60, 3, 20), loop("a,b", 0, 60, 4, 10)));
        String filled = refusal(file).template().csv().replaceAll("(?m),$", ",K0+500");

        assertThat(readings(read(file, upload("piles.csv", filled)))).containsExactly("500 d1 00:00 51.4 7.0");
    }

    @Test
    void aBlankPileLeavesALaneOut() {
        assertThat(readings(read(LOOPS, DEFINITIONS, piles("a_0,0.6", "a_1,"))))
                .containsExactly("600 d1 00:00 90.0 30.0");
    }

    @Test
    void definitionsShortenTheTableToOneRowAStation() {
        assertThat(refusal(LOOPS).template().csv().lines())
                .containsExactly("name,pile", "a_0,", "a_1,", "b_0,", "back_0,");
        assertThat(refusal(LOOPS, DEFINITIONS).template().csv().lines())
                .containsExactly("name,pile", "a_0,", "b_0,", "back_0,");
    }

    @Test
    void theRestOfAScenarioIsNotedButGivesNothingAlone() {
        Upload net = upload("road.net.xml", xml("net", "", "<edge id='main_1'/>"));
        Import result = read(net, upload("road.rou.xml", xml("routes", "")), DEFINITIONS, LOOPS, piles("a,0.6"));

        assertThat(result.files())
                .extracting(FileReport::format)
                .contains("SUMO network, not needed", "SUMO definitions of induction loops", "SUMO induction loops");
        assertThat(refusal(net).detail()).startsWith("road.net.xml: it holds no traffic");
    }

    @Test
    void filesJoinARunUnlessTheyRecordTheSameLoopsAtTheSameTime() {
        Import result = read(
                upload("run10/a.xml", xml("detector", "", loop("a_0", 0, 60, 10, 10))),
                upload("run2/a.xml", xml("detector", "", loop("a_0", 0, 60, 10, 20))),
                upload("run2/b.xml", xml("detector", "", loop("a_1", 0, 60, 10, 30))),
                upload("run2/later.xml", xml("detector", "", loop("a_0", 60, 120, 5, 20))),
                upload("seeded.xml", xml("detector", "<seed value=\"7\"/>", loop("a_1", 0, 60, 1, 5))),
                piles("a,0.6"));

        assertThat(readings(result))
                .containsExactly(
                        "600 d1 00:00 90.0 20.0",
                        "600 d1 00:01 72.0 5.0",
                        "600 d2 00:00 18.0 1.0",
                        "600 d3 00:00 36.0 10.0");
    }

    @Test
    void aFolderStaysOneRunWhereAnotherLacksAFile() {
        Map<String, byte[]> files = new HashMap<>();
        Map.of(
                        "run1/b.xml",
                        loop("b", 0, 60, 1, 10),
                        "run2/a.xml",
                        loop("a", 0, 60, 2, 20),
                        "run2/b.xml",
                        loop("b", 0, 60, 2, 20))
                .forEach((name, row) -> files.put(name, xml("detector", "", row).getBytes(StandardCharsets.UTF_8)));

        assertThat(readings(read(upload("runs.zip", Tables.zip(files)), piles("a,0.5", "b,1"))))
                .containsExactly("500 d2 00:00 72.0 2.0", "1000 d1 00:00 36.0 1.0", "1000 d2 00:00 72.0 2.0");
    }

    @Test
    void stepsShorterThanASecondGiveTheSameCells() {
        Upload file = upload(
                "fcd.xml",
                xml(
                        "fcd-export",
                        "",
                        IntStream.rangeClosed(0, 1200)
                                .mapToObj(i -> String.format(
                                        Locale.ROOT,
                                        "<timestep time='%.2f'><vehicle id=\"v\" x=\"%.8f\" y=\"33.000000\"/></timestep>",
                                        i / 4.0,
                                        116 + 0.0107007 * i / 200))
                                .toArray(String[]::new)));

        assertThat(readings(read(file))).startsWith(firstKilometre("72.0 1.0").toArray(String[]::new));
    }

    @Test
    void laneAreaDetectorsAreNotTakenForLoops() {
        assertThat(refusal(upload("e2.xml", xml("detector", "", "<interval begin='0' end='60' id='a' meanSpeed='3'/>")))
                        .detail())
                .contains("not induction loops");
    }

    @Test
    void edgesWithNoVehicleHaveNoSpeedAndStandingOnesAreAJam() {
        Upload file = upload(
                "edges.xml",
                xml(
                        "meandata",
                        "",
                        "<interval begin='00:10:00' end='00:15:00' id='all'>",
                        "<edge id='a' sampledSeconds='900' speed='20' flow='600' entered='1' left='1'/>",
                        "<edge id='b' sampledSeconds='0.00' speed='33.3' entered='0' left='0'/>",
                        "<edge id='c' sampledSeconds='3000' speed='0.00' entered='0' left='0'/>",
                        "<edge id='d'><lane id='d_0' sampledSeconds='300' speed='10' entered='9' departed='1' left='12' arrived='0'/>",
                        "<lane id='d_1' sampledSeconds='100' speed='30' entered='10' left='8'/></edge>",
                        "<edge id=':j_0' sampledSeconds='9' speed='2'/></interval>"));

        assertThat(refusal(file).template().csv().lines())
                .containsExactly("name,pile,end_pile", "a,,", "b,,", "c,,", "d,,");
        assertThat(readings(read(file, piles("a,0,0.5", "b,0.5,1", "c,1,1.5", "d,1.5,2"))))
                .containsExactly(
                        "0-500 d1 00:10 72.0 50.0",
                        "500-1000 d1 00:10 NaN 0.0",
                        "1000-1500 d1 00:10 0.5 0.0",
                        "1500-2000 d1 00:10 54.0 20.0");
    }

    @Test
    void twoDefinitionsInOneFileAreNotAddedUp() {
        String edge = "<edge id='a' sampledSeconds='900' speed='20' flow='600'/></interval>";
        Upload file = upload(
                "edges.xml",
                xml(
                        "meandata",
                        "",
                        "<interval begin='0' end='60' id='all'>" + edge,
                        "<interval begin='0' end='60' id='cars'>" + edge));

        assertThat(refusal(file, piles("a,0,1")).detail()).contains("row 7", "already has a row");
    }

    private static Upload cars(String options, IntFunction<String> vehicles) {
        return upload(
                "fcd.xml",
                xml(
                        "fcd-export",
                        options,
                        IntStream.rangeClosed(0, 300)
                                .mapToObj(s -> "<timestep time=\"" + s + "\">" + (s <= 50 ? vehicles.apply(s) : "")
                                        + "<person id='p' edge='a' pos='3' speed='0'/></timestep>")
                                .toArray(String[]::new)));
    }

    private static List<String> firstKilometre(String values) {
        return IntStream.range(0, 10)
                .mapToObj(cell -> 100 * cell + "-" + 100 * (cell + 1) + " d1 00:00 " + values)
                .toList();
    }

    @Test
    void floatingCarsAreFollowedThroughJunctions() {
        IntFunction<String> car = s -> "<vehicle id='v' speed='20' "
                + (s < 25
                        ? "lane='a_0' pos='" + 20 * s
                        : s == 25 ? "lane=':j_0_0' pos='0" : "lane='b_1' pos='" + (20 * s - 510))
                + "'/>";
        Upload piles = piles("a,0,0.5", "b,0.51,1");

        assertThat(readings(read(cars("", car), piles))).isEqualTo(firstKilometre("72.0 1.0"));
        assertThat(readings(read(cars("<device.fcd.probability value=\"0.1\"/>", car), piles)))
                .isEqualTo(firstKilometre("72.0 NaN"));
    }

    @Test
    void longitudeAndLatitudeNeedNoTableAndTheOtherDirectionIsLeftOut() {
        String at = "<vehicle id=\"%s\" x=\"%.7f\" y=\"33.000000\" lane=\"a_0\" pos=\"1\"/>";
        IntFunction<String> both = s -> String.format(
                Locale.ROOT, at + at, "east", 116 + 0.0107007 * s / 50, "west", 116.0107007 - 0.0107007 * s / 100);

        for (String options : List.of("", "<fcd-output.geo value=\"true\"/>")) {
            assertThat(readings(read(cars(options, both))))
                    .startsWith(firstKilometre("72.0 1.0").toArray(String[]::new));
        }
        assertThat(refusal(cars("", s -> String.format(Locale.ROOT, at, "far", 10 + s * 1e-4)))
                        .detail())
                .contains("no vehicle in it");
    }

    @Test
    void entitiesAndFilesCutShortAreRefused() {
        String text = xml("detector", "", loop("a", 0, 60, 1, 20));

        assertThat(refusal(
                                upload(
                                        "a.xml",
                                        text.replace(
                                                "<detector>", "<!DOCTYPE detector SYSTEM \"none.dtd\"><detector>")),
                                piles("a,1"))
                        .detail())
                .contains("DOCTYPE");
        assertThat(refusal(upload("a.xml", text.replace("</detector>", "")), piles("a,1"))
                        .detail())
                .contains("cut short");
    }
}
