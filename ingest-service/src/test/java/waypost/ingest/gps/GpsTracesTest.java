package waypost.ingest.gps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import waypost.core.problem.Sample;
import waypost.ingest.Tables;
import waypost.ingest.readings.FlowUnit;
import waypost.ingest.readings.Readings;
import waypost.ingest.readings.Series;
import waypost.ingest.road.Chainage;
import waypost.ingest.table.Upload;
import waypost.ingest.traffic.Answers;
import waypost.ingest.traffic.Edie;
import waypost.ingest.traffic.Intake;

public class GpsTracesTest {
    private static final Chainage ROAD = Tables.road(2000);
    private static final long EIGHT_S = Instant.parse("2025-03-04T16:00:00Z").getEpochSecond();
    private static final String HEADER = "veh_id,unix time,longitude,latitude,speed_mph\n";
    public static final String TWO_CARS = HEADER + trip("a", -100, 20, 0) + trip("b", -100, 10, 0);

    @Test
    void aCellsSpeedIsAllDistanceOverAllTime() {
        Readings readings = read(TWO_CARS
                + trip("other way", 2100, -30, 20)
                + trip("other road", -100, 5, 400)
                + trip("parked", 500, 0, 0));
        Sample field = Tables.fields(readings, ROAD, "08:00", "08:05", 5, null)
                .fieldByDay()
                .get("2025-03-04");
        // 200 m in 5 + 10 s: 48 km/h, where the mean of the two speeds would be 54.
        for (int cell = 1; cell < 19; cell++) {
            assertThat(field.mobileSpeedKmh()[0][cell]).isCloseTo(48, within(0.05));
            assertThat(field.trueTimeS()[0][cell]).isCloseTo(7.5, within(0.01));
        }
        assertThat(readings.coverage().hasFlow()).isFalse();
        assertThat(readings.warnings())
                .anyMatch(warning -> warning.contains("go the other way"))
                .anyMatch(warning -> warning.contains("over 75 m from the corridor"));
    }

    @Test
    void aPeriodIsAllItsIntervalsDistanceOverAllTheirTime() {
        // One fast car, and five minutes later three slow ones: 400 m in 5 + 30 s.
        String later =
                Stream.of("b", "c", "d").map(car -> trip(car, -100, 10, 0)).collect(Collectors.joining());
        String table = HEADER
                + trip("a", -100, 20, 0)
                + Pattern.compile("\\d{10}(?=,116|,115)")
                        .matcher(later)
                        .replaceAll(time -> String.valueOf(Long.parseLong(time.group()) + 300));
        Sample field = Tables.fields(read(table), ROAD, "08:00", "08:10", 10, null)
                .fieldByDay()
                .get("2025-03-04");
        assertThat(field.trueTimeS()[0][5]).isCloseTo(35 / 4.0, within(0.01));
        assertThat(field.flow()[0]).containsOnly(0);
    }

    @Test
    void aSpeedColumnInAnotherUnitIsNoticed() {
        assertThat(read(TWO_CARS).warnings())
                .anyMatch(warning -> warning.contains("\"speed_mph\" fit m/s, and not mph"));
        assertThat(read(TWO_CARS.replace("mph", "ms")).warnings()).noneMatch(warning -> warning.contains("fit"));
    }

    @Test
    void readsGpxAndShuffledRowsAlike() {
        String csv = trip("a", -100, 20, 0);
        String gpx = csv.lines()
                .map(line -> line.split(",", -1))
                .map(fix -> "<trkpt lon='" + fix[2] + "' lat='" + fix[3] + "'><time>"
                        + Instant.ofEpochSecond(Long.parseLong(fix[1])) + "</time></trkpt>")
                .collect(Collectors.joining(
                        "\n",
                        "<gpx><metadata><time>2001-01-01T00:00:00Z</time></metadata><trk><trkseg>",
                        "</trkseg></trk></gpx>"));
        List<String> shuffled = new ArrayList<>(csv.lines().toList());
        Collections.shuffle(shuffled, new Random(1));
        assertThat(read(gpx).stations())
                .hasSize(20)
                .usingRecursiveComparison()
                .isEqualTo(read(HEADER + String.join("\n", shuffled)).stations())
                .isEqualTo(read(gpx.replace("Z<", "<")).stations());
    }

    @Test
    void aLostFixDoesNotEndATrip() {
        List<String> rows = new ArrayList<>(trip("a", -100, 20, 0).lines().toList());
        rows.set(10, rows.get(10).replaceFirst(",116[^,]*,", ",,"));
        Readings readings = read(HEADER + String.join("\n", rows));

        assertThat(readings.stations().get(4).count(0)).isCloseTo(1, within(0.01));
        assertThat(readings.warnings())
                .anyMatch(warning -> warning.startsWith("1 row left out for having no coordinates"));
        assertThatThrownBy(() -> read(TWO_CARS.replace("latitude", "other"))).hasMessageContaining("no column lat");
    }

    @Test
    void edieLosesNoMetreAndNoSecond() {
        for (int seed = 0; seed < 50; seed++) {
            var random = new Random(seed);
            var intake = new Intake(ROAD, Tables.line(), Tables.PACIFIC, Answers.NONE);
            Upload file = Tables.upload("t", "");
            var edie = new Edie(intake, file);
            double metres = 0;
            double seconds = 0;
            for (int move = 0; move < 30; move++) {
                double fromM = random.nextDouble() * 1000;
                double startS = EIGHT_S + random.nextDouble() * 900;
                double lengthM = 200 + random.nextDouble() * 800;
                double takesS = 20 + random.nextDouble() * 600;
                edie.add(startS, fromM * 1000, startS + takesS, (fromM + lengthM) * 1000);
                metres += lengthM;
                seconds += takesS;
            }
            edie.finish(intake.begin(file, "", "", FlowUnit.COUNT), true);
            for (Series cell : Readings.of(
                            intake.collector(), intake.collector().stamps().resolve(Tables.PACIFIC, null, null), ROAD)
                    .stations()) {
                for (int i = 0; i < cell.size(); i++) {
                    metres -= cell.count(i) * 100;
                    seconds -= cell.count(i) * 100 / cell.speedKmh(i) * 3.6;
                }
            }
            assertThat(new double[] {metres, seconds})
                    .as("seed %d", seed)
                    .containsExactly(new double[] {0, 0}, within(0.01));
        }
    }

    private static Readings read(String file) {
        return Tables.read(ROAD, List.of(Tables.upload("gps", file))).readings();
    }

    /** A fix every three seconds, for four minutes. */
    private static String trip(String vehicle, double fromM, double metresPerS, double northM) {
        return IntStream.range(0, 80)
                .mapToObj(i -> vehicle + "," + (EIGHT_S + 3L * i) + ","
                        + (116 + (fromM + 3 * i * metresPerS) * 0.107007 / 10_000) + "," + (33 + northM / 110_900) + ","
                        + Math.abs(metresPerS) + "\n")
                .collect(Collectors.joining());
    }
}
