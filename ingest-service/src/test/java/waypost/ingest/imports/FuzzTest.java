package waypost.ingest.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import waypost.ingest.Tables;
import waypost.ingest.field.Contour;
import waypost.ingest.gps.GpsTracesTest;
import waypost.ingest.pems.PemsTest;
import waypost.ingest.readings.Readings;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.ritis.RitisExportsTest;
import waypost.ingest.road.Chainage;

/** Damaged files give readings or a refusal in plain words, and nothing else. */
class FuzzTest {
    private static final List<String> BITS = List.of(
            "",
            ",",
            ";",
            "\t",
            "\n",
            "\"",
            "-",
            "-1",
            "0",
            "1e308",
            "99999999999",
            ".",
            ":",
            "/",
            "K",
            "+",
            "年",
            " ",
            "NaN",
            "total",
            "time",
            "speed",
            "<",
            "24:00");

    static Stream<List<String>> uploads() {
        return Stream.of(
                List.of(
                        "Date,Time,km,speed_kmh,flow,% Observed\n4/13/19,8:00 AM,1,80,10,100\n4/13/19,8:05 AM,1,70,12,0\n"),
                List.of("time,K0+500 kmh,K1+500 kmh,K1+500 count\n43556.5,80,70,9\n43556.5034722,81,71,8\n"),
                List.of(
                        "time,station,speed_mph\n2019-04-01T08:00Z,a,50\n2019-04-01T08:05Z,a,40\n",
                        "name,pile\na,K1+000\n"),
                List.of(PemsTest.FIVE_MINUTES, "name,pile\n11,1\n12,2\n"),
                List.of(RitisExportsTest.READINGS, RitisExportsTest.SEGMENTS),
                List.of(GpsTracesTest.TWO_CARS.substring(0, GpsTracesTest.TWO_CARS.indexOf('\n', 700))));
    }

    @ParameterizedTest
    @MethodSource("uploads")
    void neverCrashes(List<String> sound) {
        Chainage road = Tables.road(2000);
        int runs = Integer.getInteger("fuzzRuns", 250);
        int refused = 0;
        for (int seed = 0; seed < runs; seed++) {
            var random = new Random(seed);
            int damaged = random.nextInt(sound.size());
            List<String> texts = IntStream.range(0, sound.size())
                    .mapToObj(i -> i == damaged ? damage(sound.get(i), random) : sound.get(i))
                    .toList();
            try {
                Readings readings = Tables.read(
                                road,
                                texts.stream()
                                        .map(text -> Tables.upload("f.csv", text))
                                        .toList())
                        .readings();
                assertThat(Contour.list(readings, road)).isNotEmpty();
            } catch (Refusal refusal) {
                assertThat(refusal.detail())
                        .as("seed %d", seed)
                        .contains("f.csv")
                        .doesNotContain("\n", "Optional");
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError("seed " + seed + ": " + texts, e);
            }
        }
        assertThat(refused).isBetween(1, runs - 1);
    }

    private static String damage(String text, Random random) {
        var damaged = new StringBuilder(text);
        for (int edits = random.nextInt(3); edits >= 0; edits--) {
            int at = random.nextInt(damaged.length());
            damaged.replace(
                    at, at + random.nextInt(random.nextInt(8) == 0 ? 30 : 3), BITS.get(random.nextInt(BITS.size())));
        }
        return damaged.toString();
    }
}
