package waypost.ingest.vissim;

import static org.assertj.core.api.Assertions.assertThat;
import static waypost.ingest.Tables.upload;
import static waypost.ingest.runs.Simulated.direct;
import static waypost.ingest.runs.Simulated.list;
import static waypost.ingest.runs.Simulated.piles;
import static waypost.ingest.runs.Simulated.read;
import static waypost.ingest.runs.Simulated.readings;
import static waypost.ingest.runs.Simulated.refusal;
import static waypost.ingest.runs.Simulated.sections;
import static waypost.ingest.runs.Simulated.warnings;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import waypost.ingest.imports.Importer.Import;
import waypost.ingest.table.Upload;

class DirectOutputTest {
    private static final String MER = " Measurem.;  t(Entry);   t(Exit);    VehNo; v[km/h]; b[m/s2];";
    private static final String RSR = "  Time;   No.;   Veh;VehType; Trav.;Delay.;  Dist;";

    private static String passages(double kmh) {
        return direct(
                "Data Collection (Raw Data)",
                "Data collection point        1: Link     4 lane 1 at     200.000 m.",
                "Data collection point        2: Link     4 lane 2 at     200.500 m.",
                MER,
                "1; 10.00; -1.00; 1; " + kmh + "; 0.1;",
                "1; -1.00; 10.20; 1; 7.0; 0.1;",
                "2; 20.00; 20.20; 2; 60.0; 0.1;",
                "2; 890.00; -1.00; 3; 50.0; 0.1;");
    }

    @Test
    void eachVehicleCountsOnceAndEachFileIsARun() {
        Upload first = upload("road_001.mer", passages(100));
        Import result = read(upload("road_002.mer", passages(80)), first, piles("1,0.5"));

        assertThat(readings(result))
                .containsExactly(
                        "500 d1 00:00 80.0 2.0",
                        "500 d1 00:05 NaN 0.0",
                        "500 d1 00:10 50.0 1.0",
                        "500 d2 00:00 70.0 2.0",
                        "500 d2 00:05 NaN 0.0",
                        "500 d2 00:10 50.0 1.0");
        assertThat(refusal(first).template().csv().lines()).containsExactly("name,pile", "1,");
    }

    @Test
    void aLinksPilesPlaceItsPoints() {
        assertThat(readings(read(List.of(upload("a.mer", passages(100)), piles("link 4,1,2")), "intervalMinutes=15")))
                .containsExactly("1200 d1 00:00 70.0 3.0");
    }

    @Test
    void readsTheOldRawDataInColumnsOfSpaces() {
        String text = direct(
                "Data Collection (Raw Data)",
                " Data C.P. t(enter)  t(leave)   VehNo  v[m/s] a[m/s²]",
                "   4    132.04     -1.00   21   20.0   0.00",
                "   4     -1.00    132.42   21   20.0   0.00");

        assertThat(readings(read(
                        upload("a.mer", text.replace("May", "五月").getBytes(Charset.forName("GBK"))), piles("4,1"))))
                .containsExactly("1000 d1 00:00 72.0 1.0");
    }

    @Test
    void rawTimesAreAveragedAndYieldToTheListOfTheSameRun() {
        Upload raw = upload(
                "road_001.rsr",
                direct(
                        "Table of Travel Times",
                        RSR,
                        "100; 1; 1; 1; 40.0; 0; 1000.0;",
                        "290; 1; 2; 1; 80.0; 0; 1000.0;"));
        Import both =
                read(raw, upload("road.att", sections("1;0-300;1;2;72;3281", "2;0-300;1;2;90;3281")), piles("1,0,1"));

        assertThat(readings(read(raw, piles("1,0,1")))).containsExactly("0-1000 d1 00:00 60.0 2.0");
        assertThat(readings(both)).containsExactly("0-1000 d1 00:00 50.0 2.0", "0-1000 d2 00:00 40.0 2.0");
        assertThat(warnings(both)).contains("road_001.rsr is not used").doesNotContain("simulated length");
    }

    @Test
    void readsTheOldCompiledData() {
        String text = direct(
                "Data Collection (Compiled Data)",
                "Measurement 1: Data Collection Point(s) 1, 2",
                "Speed: Speed [mph]",
                "Measur.;from;to;Number Veh;Number Veh;Speed;Speed;Speed",
                ";;;;;Minimum;Mean;Mean",
                ";;;Car;all veh. types;all veh. types;Car;all veh. types",
                "1;0;60;8;10;20.0;55.0;50.0",
                "1;60;120;0;0;0.0;0.0;0.0");

        assertThat(readings(read(upload("a.mes", text), piles("1,1"))))
                .containsExactly("1000 d1 00:00 80.5 10.0", "1000 d1 00:01 NaN 0.0");
    }

    @Test
    void theOldCompiledTimesAreStampedWithTheirEnds() {
        String text = direct(
                "Table of Travel Times",
                "No.    2 (North): from link 1 at 0.0 ft to link 3 at 5.0 ft, Distance 3281.0 ft",
                " Time; Trav;#Veh; Trav;#Veh;",
                " VehC; Car;; All;;",
                " No.:; 2; 2; 2; 2;",
                " Name;North;North;North;North;",
                " 960; 50.0; 3; 60.0; 4;",
                " 1020; 0.0; 0; 0.0; 0;");

        assertThat(readings(read(upload("a.rsz", text), piles("2,0,1"))))
                .containsExactly("0-1000 d1 00:15 60.0 4.0", "0-1000 d1 00:16 NaN 0.0");
    }

    @Test
    void filesWithTooLittleSayWhatTheyLack() {
        assertThat(refusal(upload("a.mer", direct("Data Collection (Raw Data)", MER)))
                        .detail())
                .contains("no rows");
        assertThat(refusal(upload("a.fzp", direct("Vehicle Record", "a: Acceleration [m/s²]", " a; ", " 0.00; ")))
                        .detail())
                .contains("no column for the simulation second");
        assertThat(refusal(upload(
                                "a.mes",
                                direct(
                                        "Data Collection (Compiled Data)",
                                        "Measur.;from;to;Number Veh",
                                        ";;;",
                                        ";;;Car",
                                        "1;0;15;2")))
                        .detail())
                .contains("no column for the mean speed");
        assertThat(refusal(upload(
                                "a.rsz",
                                direct(
                                        "Table of Travel Times",
                                        "Time; Trav;#Veh;",
                                        "VehC; All;;",
                                        "No.:; 2; 2;",
                                        "15; 0.0; 0;")))
                        .detail())
                .contains("no vehicle was measured");
    }

    /** One vehicle at 20 m/s over link 1 (500 m), connector 10000 (30 m) and link 2; another on ramp 9. */
    private static String[] drive(double unitM, boolean withSpeed) {
        return IntStream.rangeClosed(0, 55)
                .boxed()
                .flatMap(s -> {
                    int m = 20 * s;
                    String place = m < 500
                            ? "1;" + m / unitM
                            : m < 530 ? "10000;" + (m - 500) / unitM : "2;" + (m - 530) / unitM;
                    return Stream.of(
                            s + ";1;" + place + (withSpeed ? ";72" : ""), s + ";2;9;" + s + (withSpeed ? ";3.6" : ""));
                })
                .toArray(String[]::new);
    }

    @Test
    void aVehicleRecordGivesEveryCellItsSpeedAcrossAConnector() {
        Upload piles = piles("1,0,0.5", "2,0.53,1.2");
        List<String> expected = IntStream.range(0, 11)
                .mapToObj(cell -> 100 * cell + "-" + 100 * (cell + 1) + " d1 00:00 72.0 1.0")
                .toList();
        String old = direct(
                "Vehicle Record",
                "x      : Link Coordinate [ft] at the end of the step",
                "v      : Speed [km/h] at the end of the step",
                " t; VehNr; Link; x; v; ",
                String.join("; \n", drive(0.3048, true)) + "; ");

        assertThat(readings(read(
                        upload("a.fzp", list("VEHICLE", "SIMSEC;NO;LANE\\LINK\\NO;POS [m]", drive(1, false))), piles)))
                .isEqualTo(expected);
        assertThat(readings(read(upload("a.fzp", old), piles))).startsWith(expected.toArray(String[]::new));
    }

    @Test
    void pilesThatDoNotMeetChangeNoSpeed() {
        Upload file = upload("a.fzp", list("VEHICLE", "SIMSEC;NO;LANE\\LINK\\NO;POS [m];SPEED [km/h]", drive(1, true)));

        assertThat(readings(read(file, piles("1,0,0.5", "2,0.58,1.3"))))
                .hasSize(12)
                .allMatch(line -> line.contains(" 72.0 "));
    }

    @Test
    void positionsWithNoUnitAreAskedAbout() {
        Upload file = upload("a.fzp", list("VEHICLE", "SIMSEC;NO;LANE\\LINK\\NO;POS", drive(0.3048, false)));

        assertThat(refusal(file, piles("1,0,0.5")).field()).isEqualTo("lengthUnit");
        assertThat(readings(read(List.of(file, piles("1,0,0.5")), "lengthUnit=ft")))
                .startsWith("0-100 d1 00:00 72.0 1.0");
    }
}
