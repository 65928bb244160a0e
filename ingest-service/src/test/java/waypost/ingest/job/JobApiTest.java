package waypost.ingest.job;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static waypost.ingest.Api.api;
import static waypost.ingest.Api.assertRefused;
import static waypost.ingest.Api.awaitEnd;
import static waypost.ingest.Api.awaitSolve;
import static waypost.ingest.Api.get;
import static waypost.ingest.Api.read;
import static waypost.ingest.Api.submit;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import waypost.core.plan.Plan;
import waypost.core.score.Ranges;
import waypost.ingest.Api;
import waypost.ingest.RealParts;
import waypost.ingest.Tables;
import waypost.ingest.request.SolveRequest;
import waypost.ingest.request.Submissions;
import waypost.ingest.solve.SolveEntity;
import waypost.ingest.solve.SolveStatus;
import waypost.job.Result;

@QuarkusTest
class JobApiTest {
    /** M2 has no proof that could end its search early. */
    private static final String LONG_SEARCH = "'mobileSensors':8,'seconds':600";
    /** On its last attempt, and out of the real watchdog's reach. */
    private static final String RUNNING_UNTIL_TOMORROW =
            "status = RUNNING, attempts = 3, publishedAt = createdAt, heardAt = createdAt + 1 day";

    @Inject
    Submissions submissions;

    @Inject
    WorkerReports reports;

    @Inject
    JobStates states;

    RealParts.WorkerCrash crash;
    private String dataset;

    @BeforeEach
    void upload() {
        String corridor = Api.corridor("jobs");
        Api.sensors(corridor, "km\n1\n3\n");
        dataset = Api.dataset(corridor, Tables.queue(2));
    }

    @AfterEach
    void leaveNoSolveOpen() {
        api().delete("/datasets/" + dataset);
    }

    @Test
    void eventsFollowASolveToItsEnd() {
        String id = submit(dataset, "'mobileSensors':8,'seconds':2");
        List<JsonPath> events = api().get("/solves/{id}/events", id)
                .asString()
                .lines()
                .filter(line -> line.startsWith("data:"))
                .map(line -> JsonPath.from(line.substring("data:".length())))
                .toList();
        JsonPath last = events.get(events.size() - 1);
        assertThat(events).anyMatch(event -> event.getString("status").equals("running"));
        assertThat(last.getString("status")).isEqualTo("done");
        assertThat(Api.cells(last)).isEqualTo(Api.cells(get("/solves/" + id)));
        assertRefused(api().accept("text/event-stream").get("/solves/{id}/events", dataset), 404, null, dataset);
    }

    @Test
    void cancelKeepsTheBestPlanAndAWaitingSolveNeverStarts() {
        String running = submit(dataset, LONG_SEARCH);
        awaitSolve(running, solve -> solve.get("plan") != null);
        String waiting = submit(dataset, LONG_SEARCH);
        assertThat(read(api().post("/solves/{id}/cancel", waiting), 200).getString("status"))
                .isEqualTo("cancelled");

        read(api().post("/solves/{id}/cancel", running), 200);
        JsonPath stopped = awaitEnd(running);
        assertThat(stopped.getString("status")).isEqualTo("cancelled");
        assertThat(Api.cells(stopped)).hasDimensions(6, 8);
        assertThat(stopped.getDouble("evaluation.errorSPerPeriod")).isPositive();

        String next = Api.solve(dataset, "'mobileSensors':1").getString("id");
        assertThat(get("/solves/" + waiting).getString("plan")).isNull();
        assertThat(read(api().post("/solves/{id}/cancel", next), 200).getString("status"))
                .isEqualTo("done");
    }

    @Test
    void deletingARunningSolveFreesTheWorker() {
        String id = submit(dataset, LONG_SEARCH);
        awaitSolve(id, solve -> solve.getString("status").equals("running"));
        assertThat(api().delete("/solves/" + id).statusCode()).isEqualTo(204);
        assertThat(Api.cells(Api.solve(dataset, "'mobileSensors':1"))).hasDimensions(6, 1);
    }

    @Test
    void anotherWorkerTakesOverFromOneThatWasKilled() throws InterruptedException {
        String id = submit(dataset, LONG_SEARCH);
        awaitSolve(id, solve -> solve.get("plan") != null);
        String token = row(UUID.fromString(id)).jobToken;
        crash.happen();
        await().atMost(Duration.ofMinutes(2))
                .until(() -> !row(UUID.fromString(id)).jobToken.equals(token)
                        && row(UUID.fromString(id)).status == SolveStatus.RUNNING);
        api().post("/solves/{id}/cancel", id);
        assertThat(awaitEnd(id).getDouble("evaluation.errorSPerPeriod")).isPositive();
    }

    @Test
    void aJobThatWasNeverConfirmedOrWhoseWorkerFellSilentIsSentAgain() {
        UUID unconfirmed = storeWithoutJob("publishedAt = null");
        UUID abandoned = storeWithoutJob("status = RUNNING, attempts = 1, heardAt = createdAt - 5 minute");
        assertThat(awaitEnd(unconfirmed.toString()).getString("status")).isEqualTo("done");
        assertThat(awaitEnd(abandoned.toString()).getString("status")).isEqualTo("done");
    }

    @Test
    void theThirdLostAttemptFailsTheSolveWithAReason() {
        UUID id = storeWithoutJob("publishedAt = createdAt, attempts = 2");
        assertThat(claim(id, row(id).jobToken).statusCode()).isEqualTo(200);
        states.reclaim(id, Instant.EPOCH, Instant.now().plusSeconds(46));
        assertThat(row(id).status).isEqualTo(SolveStatus.FAILED);
        assertThat(row(id).failure).contains("without an answer 3 times");
    }

    @Test
    void spareCopiesOfARunningJobAreDroppedAndOnlyShortenTheSilenceAllowed() {
        UUID id = storeWithoutJob(RUNNING_UNTIL_TOMORROW);
        Instant heardAt = row(id).heardAt;
        states.reclaim(id, Instant.EPOCH, heardAt.plusSeconds(44));
        for (int copy = 0; copy < 4; copy++) {
            assertThat(claim(id, row(id).jobToken).statusCode()).isEqualTo(404);
        }
        states.reclaim(id, Instant.EPOCH, heardAt.plusSeconds(3));
        assertState(id, SolveStatus.RUNNING, 3);

        states.reclaim(id, Instant.EPOCH, heardAt.plusSeconds(5));
        assertState(id, SolveStatus.FAILED, 3);
    }

    @Test
    void silenceDuringAnOutageIsNotHeldAgainstASolve() {
        UUID id = storeWithoutJob(RUNNING_UNTIL_TOMORROW);
        Instant hearingAgain = row(id).heardAt.plusSeconds(600);
        states.reclaim(id, hearingAgain, hearingAgain.plusSeconds(44));
        assertState(id, SolveStatus.RUNNING, 3);

        states.reclaim(id, hearingAgain, hearingAgain.plusSeconds(46));
        assertThat(awaitEnd(id.toString()).getString("status")).isEqualTo("done");
    }

    @Test
    void aJobThatBringsAnOutageEveryTimeStillEnds() {
        UUID id = storeWithoutJob(RUNNING_UNTIL_TOMORROW + ", outages = 10");
        Instant hearingAgain = row(id).heardAt.plusSeconds(600);
        states.reclaim(id, hearingAgain, hearingAgain.plusSeconds(46));
        assertState(id, SolveStatus.FAILED, 3);
    }

    @Test
    void aJobThatIsHandedBackKeepsItsAttempt() {
        UUID id = storeWithoutJob(RUNNING_UNTIL_TOMORROW);
        String token = row(id).jobToken;
        assertThat(handBack(id, "another").statusCode()).isEqualTo(404);
        assertThat(handBack(id, token).statusCode()).isEqualTo(204);
        assertThat(handBack(id, token).statusCode()).isEqualTo(404);
        assertState(id, SolveStatus.QUEUED, 2);
        assertThat(claim(id, token).statusCode()).isEqualTo(200);
    }

    @Test
    void aTokenFetchesItsOwnProblemAlone() {
        UUID mine = storeWithoutJob("publishedAt = createdAt");
        UUID other = storeWithoutJob("publishedAt = createdAt");
        assertThat(claim(other, row(mine).jobToken).statusCode()).isEqualTo(404);
        assertThat(claim(other, "").statusCode()).isEqualTo(404);
        assertThat(row(other).attempts).isZero();
    }

    @Test
    void theFirstResultStandsAndAFailureSaysWhy() {
        UUID id = storeWithoutJob("publishedAt = createdAt");
        reports.onResult(Result.failed(id, "Out of memory.").toJson());
        reports.onResult(Result.failed(id, "Something else.").toJson());
        assertThat(get("/solves/" + id).getMap(""))
                .containsAllEntriesOf(Map.of("status", "failed", "failure", "Out of memory."));
    }

    @Test
    void anIllegalPlanIsNeverShown() {
        UUID id = storeWithoutJob("publishedAt = createdAt");
        var plan = new Plan(new int[][] {{1}}, 0, 0, 0, null, false, 1);
        reports.onResult(new Result(id, plan, plan, new Ranges(0, 1, 0, 1), false, null).toJson());
        assertThat(row(id).plan).isNull();
        assertThat(row(id).failure).contains("breaks the rules");
    }

    @Test
    void aQueuedSolveSaysWhatItWaitsFor() {
        String running = submit(dataset, LONG_SEARCH);
        awaitSolve(running, solve -> solve.get("plan") != null);
        UUID id = storeWithoutJob("publishedAt = createdAt, createdAt = createdAt - 1 day");
        await().untilAsserted(() ->
                assertThat(new SolveWatch(id).poll().get(0).waiting()).isEqualTo(new Waiting(1, false)));
        api().post("/solves/{id}/cancel", running);
        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() ->
                        assertThat(new SolveWatch(id).poll().get(0).waiting()).isEqualTo(new Waiting(0, true)));
    }

    @Test
    void metricsCountWaitingFailedAndFinishedSolves() {
        double failures = metric("waypost_solve_failures_total");
        UUID id = storeWithoutJob("publishedAt = createdAt");
        assertThat(metric("waypost_solves_waiting")).isEqualTo(1);
        claim(id, row(id).jobToken);
        assertThat(List.of(metric("waypost_solves_waiting"), metric("waypost_solves_running")))
                .containsExactly(0.0, 1.0);
        reports.onResult(Result.failed(id, "Out of memory.").toJson());
        assertThat(metric("waypost_solve_failures_total")).isEqualTo(failures + 1);
        assertThat(metric("waypost_solve_duration_seconds_sum{status=\"failed\"}"))
                .isPositive();
    }

    @Test
    void aFullQueueRefusesTheNextSolve() {
        UUID id = storeWithoutJob("publishedAt = createdAt");
        QuarkusTransaction.requiringNew().run(() -> {
            SolveEntity model = SolveEntity.get(id);
            for (int i = 1; i < 500; i++) {
                SolveEntity.create(model.dataset, "filler", model.setup).publishedAt = Instant.now();
            }
        });
        assertRefused(Api.ask(dataset, "'mobileSensors':1"), 429, null, "500 waiting solves");
    }

    private static double metric(String name) {
        return given().get("/q/metrics")
                .asString()
                .lines()
                .filter(line -> line.startsWith(name + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(name.length())))
                .findFirst()
                .orElseThrow();
    }

    private UUID storeWithoutJob(String state) {
        var request = new SolveRequest();
        request.datasetId = UUID.fromString(dataset);
        request.mobileSensors = 2;
        request.seconds = 0.05;
        return QuarkusTransaction.requiringNew().call(() -> {
            UUID id = submissions.store(request).id();
            SolveEntity.update(state + " where id = ?1", id);
            return id;
        });
    }

    private static SolveEntity row(UUID id) {
        return QuarkusTransaction.requiringNew().call(() -> SolveEntity.get(id));
    }

    private static void assertState(UUID id, SolveStatus status, int attempts) {
        assertThat(row(id))
                .extracting(solve -> solve.status, solve -> solve.attempts)
                .containsExactly(status, attempts);
    }

    private static Response handBack(UUID id, String token) {
        return given().header("Authorization", "Bearer " + token).delete("/internal/jobs/{id}/claim", id);
    }

    private static Response claim(UUID id, String token) {
        return given().header("Authorization", "Bearer " + token).post("/internal/jobs/{id}/claim", id);
    }
}
