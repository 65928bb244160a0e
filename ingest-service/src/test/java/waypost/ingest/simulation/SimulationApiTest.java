package waypost.ingest.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.awaitility.Awaitility.await;
import static waypost.ingest.Api.api;
import static waypost.ingest.Api.assertRefused;
import static waypost.ingest.Api.get;
import static waypost.ingest.Api.read;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import waypost.core.problem.Sample;
import waypost.ingest.Api;
import waypost.ingest.RealParts;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.scenario.SimulationRequest;
import waypost.job.run.CellReadings;
import waypost.job.run.RunJson;
import waypost.job.run.RunReport;
import waypost.job.run.RunResult;

/** With the real simulator and SUMO, on a road of 40 cells. */
@QuarkusTest
class SimulationApiTest {
    private static final String LONG_RUN = "'lanes':3,'demandVph':" + Collections.nCopies(24, 5000);
    private static final RunReport TROUBLED = new RunReport("1.15.0", 900, 40, 60, 2, 0, 1);

    @Inject
    Simulations simulations;

    @Inject
    RunResults results;

    @Inject
    Endings endings;

    RealParts.SimulatorCrash crash;
    private String corridor;

    @BeforeEach
    void makeCorridor() {
        corridor = Api.corridor("simulated");
    }

    @AfterEach
    void leaveNoRunOpen() {
        assertThat(api().delete("/corridors/" + corridor).statusCode()).isEqualTo(204);
    }

    @Test
    void eachRunBecomesADayThatCanBeSolved() throws IOException {
        String id = submit("'name':'<b> & \\\"$(x)\\\"','lanes':2,'demandVph':[400,700],'runs':2,'seed':7,"
                + "'ramps':[{'kind':'entrance','pile':'K2+000','volumeVph':[200]}]");
        JsonPath done = awaitEnd(id, "done");
        assertThat(done.getDouble("progress")).isEqualTo(1);
        assertThat(done.getList("runs.seed")).hasSize(2).doesNotHaveDuplicates();

        JsonPath dataset = get("/datasets/" + done.getString("datasetId"));
        assertThat(dataset.getString("name")).isEqualTo("<b> & \"$(x)\"");
        assertThat(dataset.getList("days")).containsExactly("2000-01-03", "2000-01-04");
        assertThat(List.of(dataset.getString("from"), dataset.getString("to"))).containsExactly("00:00", "02:00");
        assertThat(dataset.getBoolean("simulated")).isTrue();
        assertThat(dataset.getString("truth")).contains("simulated", "crossing times");
        assertThat(dataset.getString("note")).contains("SUMO " + done.getString("runs[0].report.sumoVersion"));

        String solve = Api.solve(dataset.getString("id"), "'mobileSensors':2,'periodMinutes':60")
                .getString("id");
        Sample day = Api.problem(solve, "test").samples().get(0);
        assertThat(day.flow()[0][5]).isCloseTo(400, withinPercentage(10));
        assertThat(day.flow()[1][5]).isCloseTo(700, withinPercentage(10));
        assertThat(day.flow()[1][35]).isCloseTo(900, withinPercentage(10));

        assertThat(get("/corridors/" + corridor + "/simulations").getList("id")).containsExactly(id);
        assertThat(api().delete("/simulations/" + id).statusCode()).isEqualTo(204);
        assertRefused(api().get("/simulations/" + id), 404, null, id);
        assertThat(get("/corridors/" + corridor + "/datasets").getList("id")).hasSize(1);
    }

    @Test
    void cancelFreesTheSimulatorAndARunOutlivesItsCrash() throws InterruptedException {
        String id = submit(LONG_RUN + ",'runs':2");
        assertThat(awaitSimulation(id, state -> state.getDouble("progress") > 0).getString("status"))
                .isEqualTo("running");
        api().post("/simulations/{id}/cancel", id);
        JsonPath cancelled = awaitEnd(id, "cancelled");
        assertThat(cancelled.getList("runs.status")).containsExactly("cancelled", "cancelled");
        assertThat(cancelled.getString("datasetId")).isNull();

        String next = submit("'lanes':2,'demandVph':[1200,1200]");
        await().pollInterval(Duration.ofMillis(20))
                .atMost(Duration.ofMinutes(1))
                .until(() -> get("/simulations/" + next).getString("status").equals("running"));
        crash.happen();
        assertThat(awaitEnd(next, "done").getString("datasetId")).isNotNull();
        UUID runId = simulations.listRunIds(UUID.fromString(next)).get(0);
        assertThat(QuarkusTransaction.requiringNew().call(() -> RunEntity.<RunEntity>findById(runId).attempts))
                .isEqualTo(2);
    }

    @Test
    void cancelKeepsTheFinishedRunsWithTheirTroubles() {
        UUID id = storeWithoutJobs(3);
        String result = resultOf(simulations.listRunIds(id).get(1), 90);
        results.onResult(result);
        results.onResult(result);
        JsonPath cancelled = read(api().post("/simulations/{id}/cancel", id), 200);
        assertThat(cancelled.getList("runs.status")).containsExactly("cancelled", "done", "cancelled");
        JsonPath dataset = get("/datasets/" + cancelled.getString("datasetId"));
        assertThat(dataset.getList("days")).containsExactly("2000-01-03");
        assertThat(dataset.getList("warnings", String.class)).containsAll(cancelled.getList("warnings"));
        assertThat(dataset.getString("warnings")).contains("40 of 900", "teleported", "after 1 of its 3 runs");

        api().delete("/datasets/" + dataset.getString("id"));
        assertThat(get("/simulations/" + id).getString("datasetId")).isNull();
    }

    @Test
    void aRunThatFailsEndsItsSimulationAndStoresNothing() {
        UUID id = storeWithoutJobs(3);
        List<UUID> runs = simulations.listRunIds(id);
        results.onResult(resultOf(runs.get(0), 90));
        results.onResult(RunJson.write(RunResult.failed(runs.get(1), "Out of disk.")));
        results.onResult(resultOf(runs.get(2), 90));
        JsonPath failed = awaitEnd(id.toString(), "failed");
        assertThat(failed.getString("failure")).isEqualTo("Run 2: Out of disk.");
        assertThat(failed.getList("runs.status")).containsExactly("done", "failed", "cancelled");
        assertThat(get("/corridors/" + corridor + "/datasets").getList("")).isEmpty();
        assertThat(QuarkusTransaction.requiringNew().call(() -> RunReadingsEntity.count()))
                .isZero();
    }

    @Test
    void anEmptyRoadGivesNoDataset() {
        UUID id = storeWithoutJobs(1);
        results.onResult(resultOf(simulations.listRunIds(id).get(0), 0));
        assertThat(awaitEnd(id.toString(), "failed").getString("failure")).contains("No vehicle");
    }

    @Test
    void aPresetCanBeSentAsItIs() {
        assertThat(get("/simulator").getBoolean("available")).isTrue();
        Object settings = get("/corridors/" + corridor + "/simulations/presets").get("[1].settings");
        JsonPath queued = read(Api.json(settings).post("/corridors/{id}/simulations", corridor), 202);
        assertThat(queued.<Object>get("settings")).isEqualTo(settings);
    }

    @Test
    void nonsenseAndAFullQueueAreRefused() {
        assertRefused(ask("'lanes':0,'demandVph':[900]"), 422, "lanes", "from 1 to 8");
        assertRefused(
                ask("'lanes':2,'demandVph':[900],'laneChanges':[{'from':1,'to':9,'lanes':1}]"),
                422,
                "laneChanges[0].to",
                "off the road");
        assertThat(get("/corridors/" + corridor + "/simulations").getList("")).isEmpty();
        for (int i = 0; i < 10; i++) {
            storeWithoutJobs(20);
        }
        assertRefused(ask("'lanes':2,'demandVph':[900]"), 429, null, "200 waiting runs");
    }

    @Test
    void withoutASimulatorTheRefusalSaysWhatIsMissing() {
        var without = new Simulations(false, endings);
        assertThatThrownBy(() -> QuarkusTransaction.requiringNew()
                        .run(() -> without.store(UUID.fromString(corridor), request(1))))
                .isInstanceOf(Refusal.class)
                .hasMessage(without.simulator().reason())
                .hasMessageContaining("package sumo");
    }

    private UUID storeWithoutJobs(int runs) {
        return QuarkusTransaction.requiringNew().call(() -> {
            UUID id =
                    simulations.store(UUID.fromString(corridor), request(runs)).id();
            RunEntity.update("publishedAt = createdAt where simulation.id = ?1", id);
            return id;
        });
    }

    private static SimulationRequest request(int runs) {
        var request = new SimulationRequest();
        request.lanes = 2;
        request.demandVph = List.of(900.0);
        request.runs = runs;
        return request;
    }

    private static String resultOf(UUID runId, float speedKmh) {
        float[][] speeds = new float[12][40];
        Arrays.stream(speeds).forEach(interval -> Arrays.fill(interval, speedKmh));
        return RunJson.write(
                new RunResult(runId, new CellReadings(new int[12][40], speeds, new float[12][40]), TROUBLED, null));
    }

    private Response ask(String members) {
        return Api.json(("{" + members + "}").replace('\'', '"')).post("/corridors/{id}/simulations", corridor);
    }

    private String submit(String members) {
        return read(ask(members), 202).getString("id");
    }

    private static JsonPath awaitSimulation(String id, Predicate<JsonPath> condition) {
        return await().atMost(Duration.ofMinutes(2)).until(() -> get("/simulations/" + id), condition);
    }

    private static JsonPath awaitEnd(String id, String status) {
        JsonPath ended =
                awaitSimulation(id, state -> !List.of("queued", "running").contains(state.getString("status")));
        assertThat(ended.getString("status")).as(ended.getString("failure")).isEqualTo(status);
        return ended;
    }
}
