package waypost.ingest.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static waypost.ingest.Tables.upload;
import static waypost.ingest.runs.Simulated.detectors;
import static waypost.ingest.runs.Simulated.direct;
import static waypost.ingest.runs.Simulated.list;
import static waypost.ingest.runs.Simulated.loop;
import static waypost.ingest.runs.Simulated.piles;
import static waypost.ingest.runs.Simulated.read;
import static waypost.ingest.runs.Simulated.sections;
import static waypost.ingest.runs.Simulated.segments;
import static waypost.ingest.runs.Simulated.xml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import waypost.ingest.readings.Series;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.table.Upload;

class SimulatorPropertiesTest {
    private record Passage(int lane, int timeS, int speedMs) {}

    @Test
    void theSameVehiclesGiveTheSameReadingsInEveryDetectorFormat() {
        var random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            List<Passage> passages = IntStream.range(0, 200)
                    .mapToObj(i -> new Passage(1 + random.nextInt(3), i * 899 / 199, 1 + random.nextInt(35)))
                    .toList();
            List<String> rows = new ArrayList<>();
            List<String> loops = new ArrayList<>();
            for (int fromS = 0; fromS < 900; fromS += 60) {
                for (int lane = 1; lane <= 3; lane++) {
                    int[] speeds = speeds(passages, lane, fromS, 60);
                    double mean = Arrays.stream(speeds).average().orElse(-1);
                    rows.add("1;" + fromS + "-" + (fromS + 60) + ";" + lane + ";" + speeds.length + ";"
                            + (mean < 0 ? "" : mean * 3.6));
                    loops.add(loop("" + lane, fromS, fromS + 60, speeds.length, mean));
                }
            }
            Collections.shuffle(rows, random);
            String raw = direct(
                    "Data Collection (Raw Data)",
                    "Measurem.; t(Entry); v[m/s];",
                    passages.stream()
                            .map(one -> one.lane + ";" + one.timeS + ";" + one.speedMs + ";")
                            .collect(Collectors.joining("\n")));

            for (String text : List.of(
                    raw, detectors(rows.toArray(String[]::new)), xml("detector", "", loops.toArray(String[]::new)))) {
                Series station = read(List.of(upload("a", text), piles("1,1", "2,1", "3,1")), "intervalMinutes=5")
                        .readings()
                        .stations()
                        .get(0);
                assertThat(station.size()).isEqualTo(3);
                for (int i = 0; i < 3; i++) {
                    int[] speeds = speeds(passages, 0, 300 * i, 300);
                    assertThat(station.count(i)).isEqualTo(speeds.length);
                    assertThat(station.speedKmh(i))
                            .isCloseTo(3.6 * Arrays.stream(speeds).average().orElseThrow(), within(1e-9));
                }
            }
        }
    }

    @Test
    void howTheRoadIsCutIntoLinksChangesNoCell() {
        var random = new Random(2);
        for (int trial = 0; trial < 20; trial++) {
            int linkM = 50 + random.nextInt(900);
            int[] speedsMs = random.ints(5, 10, 35).toArray();
            List<String> rows = new ArrayList<>();
            for (int s = 0; s < 290; s++) {
                for (int vehicle = 0; vehicle < speedsMs.length; vehicle++) {
                    int m = s * speedsMs[vehicle];
                    rows.add(s + ";" + vehicle + ";" + m / linkM + ";" + m % linkM);
                }
            }
            Upload piles = piles(IntStream.rangeClosed(0, 2100 / linkM)
                    .mapToObj(link -> link + "," + link * linkM / 1000.0 + "," + (link + 1) * linkM / 1000.0)
                    .toArray(String[]::new));
            double harmonicKmh = 3.6
                    / Arrays.stream(speedsMs)
                            .mapToDouble(speed -> 1.0 / speed)
                            .average()
                            .orElseThrow();

            assertThat(read(
                                    upload(
                                            "a.fzp",
                                            list(
                                                    "VEHICLE",
                                                    "SIMSEC;NO;LANE\\LINK\\NO;POS [m]",
                                                    rows.toArray(String[]::new))),
                                    piles)
                            .readings()
                            .stations())
                    .hasSize(20)
                    .allSatisfy(cell -> {
                        assertThat(cell.speedKmh(0)).isCloseTo(harmonicKmh, within(1e-6));
                        assertThat(cell.count(0)).isCloseTo(5, within(1e-6));
                    });
        }
    }

    @Test
    void aMangledFileGivesValuesOrARefusal() {
        List<String> seeds = List.of(
                detectors("1;0-300;1;30;90", "1;300-600;1;20;80", "2;0-300;2;0;", "AVG;0-300;1;3;4"),
                sections("1;0-300;1;10;60;3281", "1;300-500;2;10;60;3281"),
                segments("1;0-900;1-1-0-500;100;1200", "1;0-900;1-1-500-1000;50;1200", "1;900-1000;2-0-500;50;12"),
                list(
                        "VEHICLE",
                        "SIMSEC;NO;LANE\\LINK\\NO;POS [m];SPEED [km/h]",
                        "1;1;1;970;72",
                        "2;1;1;990;72",
                        "3;1;2;10;72",
                        "4;1;2;30;72"),
                direct(
                        "Data Collection (Raw Data)",
                        "Data collection point 1: Link 2 lane 1 at 20.0 m.",
                        "Measurem.; t(Entry); v[m/s];",
                        "1; 10; 20;",
                        "1; -1; 20;",
                        "2; 400; 9;"),
                direct(
                        "Data Collection (Compiled Data)",
                        "Speed: Speed [mph]",
                        "Measur.;from;to;Number Veh;Speed",
                        ";;;;Mean",
                        ";;;Car;Car",
                        "1;0;60;8;55.0"),
                direct(
                        "Table of Travel Times",
                        "Time; No.; Trav.; Dist;",
                        "100; 1; 40.0; 1000;",
                        "500; 2; 40.0; 1000;"),
                direct(
                        "Table of Travel Times",
                        "No. 1 (a): Distance 1000 m",
                        "Time; Trav;#Veh;",
                        "VehC; All;;",
                        "No.:; 1; 1;",
                        "60; 50.0; 3;",
                        "120; 0.0; 0;"),
                xml("detector", "", loop("1", 0, 60, 3, 20), loop("1", 60, 100, 0, -1)),
                xml(
                        "meandata",
                        "",
                        "<interval begin='0' end='60'><edge id='1' sampledSeconds='9' speed='20' entered='3'/></interval>"),
                xml(
                        "fcd-export",
                        "",
                        "<timestep time='1'><vehicle id='v' lane='1_0' pos='990' speed='20'/></timestep>",
                        "<timestep time='2'><vehicle id='v' lane='2_0' pos='10' speed='20'/></timestep>"));
        List<String> scraps = List.of(
                "", "", "0", "9", "99999", "1e9", "1e999", "-", "-1", ".", "0.001", ";", ":", "\n", "\"", "$", "[", "]",
                "(", " ", "NaN", "é", "<");
        Upload piles = piles("1,0,1", "2,1,2");
        var random = new Random(3);
        int read = 0;
        for (int trial = 0; trial < Integer.getInteger("fuzz.trials", 2000); trial++) {
            var text = new StringBuilder(seeds.get(trial % seeds.size()));
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = text.length() - 1 - random.nextInt(random.nextBoolean() ? text.length() : 60);
                text.replace(at, at + random.nextInt(4), scraps.get(random.nextInt(scraps.size())));
            }
            try {
                for (Series station :
                        read(upload("a.txt", text.toString()), piles).readings().stations()) {
                    assertThat(Arrays.stream(station.speedKmh()).boxed())
                            .allMatch(kmh -> kmh.isNaN() || (kmh > 0 && kmh < 260));
                    assertThat(Arrays.stream(station.count()).boxed())
                            .noneMatch(count -> count < 0 || count.isInfinite());
                }
                read++;
            } catch (Refusal refusal) {
                assertThat(refusal.detail())
                        .as(text.toString())
                        .containsAnyOf("a.txt", "piles.csv")
                        .endsWith(".");
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError(text.toString(), e);
            }
        }
        assertThat(read).isGreaterThan(200);
    }

    /** Lane 0 stands for all. */
    private static int[] speeds(List<Passage> passages, int lane, int fromS, int intervalS) {
        return passages.stream()
                .filter(one -> (lane == 0 || one.lane == lane) && one.timeS >= fromS && one.timeS < fromS + intervalS)
                .mapToInt(Passage::speedMs)
                .toArray();
    }
}
