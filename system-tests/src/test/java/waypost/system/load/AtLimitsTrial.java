package waypost.system.load;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import waypost.system.harness.Api;
import waypost.system.harness.Form;
import waypost.system.harness.Launcher;
import waypost.system.harness.Road;

/** The largest datasets and solves that the limits admit, under the launcher's heap. */
class AtLimitsTrial {
    private static final Road ROAD_OF_5000_CELLS = new Road(500, 0, 0);
    private static final int READINGS = 5_000_000;
    private static final LocalDate FIRST_DAY = LocalDate.of(2022, 1, 1);

    @AutoClose
    private static Launcher launcher;

    private static Api api;
    private static String corridor;
    private static String largest;
    private static String small;

    @BeforeAll
    static void start() {
        launcher = new Launcher("at-limits");
        api = launcher.api;
        small = api.createDataset(Road.SMALL);
        corridor = api.createCorridor(ROAD_OF_5000_CELLS);
        largest = upload(1000, READINGS / 1000, 5);
    }

    @AfterEach
    void stillSolves() {
        api.assertEndsWithLegalPlan(api.submit(small, 0.05), "done");
    }

    @Test
    void theMostStations() {
        assertThat(api.get("/datasets/" + upload(20_000, READINGS / 20_000, 5)).get("days"))
                .hasSize(1);
    }

    @Test
    void theMostTimes() {
        assertThat(api.get("/datasets/" + upload(8, 600_000, 2)).get("days")).hasSize(834);
    }

    /** 5,000 cells, 100 periods and 16 days make 8 million values. */
    @ParameterizedTest
    @ValueSource(strings = {"'mobileSensors':6,'useFixedSensors':false", "'mobileSensors':500,'noise':'drawn'"})
    void theMostValues(String settings) {
        assertEndsWithAPlanOrAReason(
                largest,
                "'from':'00:00','to':'16:40','fitDays':%s,'testDays':%s,%s"
                        .formatted(days(0, 12), days(12, 16), settings));
    }

    @Test
    void theLargestPlan() {
        assertEndsWithAPlanOrAReason(upload(200, 1440, 1), "'mobileSensors':500,'periodMinutes':1");
    }

    private static void assertEndsWithAPlanOrAReason(String dataset, String settings) {
        String request = "{'datasetId':'" + dataset + "'," + settings + "}";
        String id = Api.idOf(timed("asking for " + settings, () -> api.post("/solves", request))
                .json(202));
        JsonNode solve = timed("solving", () -> api.awaitEnd(id));
        System.out.println(Api.statusOf(solve) + ", failure " + solve.get("failure"));
        if (Api.statusOf(solve).equals("failed")) {
            assertThat(solve.get("failure").asText()).contains("memory");
        } else {
            api.assertEndsWithLegalPlan(id, "done");
            assertThat(api.get("/solves/" + id + "/overlay?kind=fused").get("values"))
                    .hasSameSizeAs(solve.get("periods"));
        }
    }

    private static List<String> days(int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(day -> "'" + FIRST_DAY.plusDays(day) + "'")
                .toList();
    }

    private static String upload(int stations, int times, int intervalMinutes) {
        var table = new StringBuilder("time,km,speed_kmh,count\n");
        int spacingM = 1000 * ROAD_OF_5000_CELLS.lengthKm() / stations;
        for (int i = 0; i < times; i++) {
            String time = FIRST_DAY.atStartOfDay().plusMinutes((long) i * intervalMinutes) + ",";
            for (int station = 0; station < stations; station++) {
                int speedKmh = 20 + (7 * station + 3 * i) % 90;
                table.append(time + station * spacingM / 1000.0 + "," + speedKmh + "," + (50 + speedKmh) + "\n");
            }
        }
        Form form = new Form().file("file", Gzip.of(table.toString()));
        String what = "uploading " + stations + " stations at " + times + " times";
        return Api.idOf(timed(what, () -> api.upload("POST", "/corridors/" + corridor + "/datasets", form))
                .json(201));
    }

    private static <T> T timed(String what, Supplier<T> step) {
        long startNanos = System.nanoTime();
        T result = step.get();
        System.out.printf("%s: %.1f s%n", what, (System.nanoTime() - startNanos) / 1e9);
        return result;
    }
}
