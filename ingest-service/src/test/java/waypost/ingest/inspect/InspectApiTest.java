package waypost.ingest.inspect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static waypost.ingest.Api.api;
import static waypost.ingest.Api.assertRefused;
import static waypost.ingest.Api.get;
import static waypost.ingest.Api.json;
import static waypost.ingest.Api.read;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import waypost.ingest.Api;

/** Four cells of 1 km at 100, 80, 60 and 40 km/h, and half as fast on the test day; a fixed sensor stands in the second. */
@QuarkusTest
class InspectApiTest {
    private static final Map<String, int[][]> IN_THE_LAST_CELL = Map.of("cells", new int[][] {{4}});

    private String dataset;
    private String solve;

    @BeforeEach
    void solve() {
        String corridor = read(
                        Api.corridorForm("inspect", "0", "4")
                                .multiPart("cellLengthM", "1000")
                                .post("/corridors"),
                        201)
                .getString("id");
        Api.sensors(corridor, "km\n1.5\n");
        dataset = Api.dataset(corridor, """
                time,km,speed_kmh,count
                2025-03-03 08:00,0.5,100,10
                2025-03-03 08:00,1.5,80,20
                2025-03-03 08:00,2.5,60,30
                2025-03-03 08:00,3.5,40,40
                2025-03-04 08:00,0.5,50,10
                2025-03-04 08:00,1.5,40,20
                2025-03-04 08:00,2.5,30,30
                2025-03-04 08:00,3.5,20,40
                """);
        solve = "/solves/"
                + Api.solve(dataset, "'mobileSensors':1,'closedCells':[1,3]").getString("id");
    }

    @Test
    void overlaysShowWhatTheSensorsWouldReportBesideTheTruth() {
        // The second section fuses the fixed 80 with the mobile 40.
        assertThat(values("kind=fused&day=2025-03-03")).containsExactly(80, 60, 60, 60);
        assertThat(values("kind=true&day=2025-03-03")).containsExactly(100, 80, 60, 40);
        assertThat(values("kind=difference&day=2025-03-03")).containsExactly(-20, -20, 0, 20);
        assertThat(values("kind=flow")).containsExactly(60, 120, 180, 240);
        assertThat(values("day=")).as("fused, on the test day").containsExactly(40, 30, 30, 30);
        assertRefused(api().get(solve + "/overlay?day=2025-01-01"), 422, "day", "2025-03-03, 2025-03-04");
        assertRefused(api().get(solve + "/overlay?kind=density"), 422, "kind", "fused, true, difference, flow");
    }

    @Test
    void aSectionHasItsReadingsAndTimes() {
        JsonPath sections = read(json(IN_THE_LAST_CELL).post(solve + "/sections?day=2025-03-03"), 200);
        assertThat(sections.getString("[0].periods[0].mobileSpeedKmh")).isNull();
        // True: half of 45 s, 60 s and half of 90 s. Estimated: 2 km at 60 km/h.
        Map.of(
                        "fixedSpeedKmh",
                        80.0,
                        "mobileSpeedKmh",
                        40.0,
                        "fusedSpeedKmh",
                        60.0,
                        "fusedFlowVph",
                        180.0,
                        "trueTimeS",
                        127.5,
                        "estimatedTimeS",
                        120.0)
                .forEach((name, value) -> assertThat(sections.getDouble("[1].periods[0]." + name))
                        .as(name)
                        .isCloseTo(value, within(1e-6)));
        assertThat(get(solve + "/sections?day=2025-03-03").getList("")).isEqualTo(sections.getList(""));
    }

    @Test
    void visitsAreCountedPerSection() {
        JsonPath visits = get(solve + "/visits");
        assertThat(visits.getList("visits")).containsExactly(0, 1);
        assertThat(visits.getList("toPile")).containsExactly("K1+500", "K4+000");
    }

    @Test
    void missingFlowIsNoDataAndNotZero() {
        String speeds =
                Api.dataset(get("/datasets/" + dataset).getString("corridorId"), "time,km,speed_kmh\n08:00,2,90\n");
        String id = Api.solve(speeds, "'mobileSensors':1").getString("id");
        assertThat(get("/solves/" + id + "/overlay?kind=flow").getList("values[0]"))
                .hasSize(4)
                .containsOnlyNulls();
    }

    private double[] values(String query) {
        return get(solve + "/overlay?" + query).getObject("values[0]", double[].class);
    }
}
