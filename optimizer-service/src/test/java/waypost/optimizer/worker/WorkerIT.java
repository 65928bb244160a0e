package waypost.optimizer.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.vertx.mutiny.amqp.AmqpMessage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import waypost.core.plan.PlanRules;
import waypost.core.problem.Problem;
import waypost.core.problem.StepWindow;
import waypost.job.Addresses;
import waypost.job.Cancel;
import waypost.job.Job;
import waypost.job.Progress;
import waypost.job.Result;
import waypost.optimizer.Problems;
import waypost.optimizer.worker.Deployment.RunningWorker;

/** Each test leaves one idle worker and an empty queue. */
@Timeout(180)
class WorkerIT {
    private static final double BRIEF_S = 0.05;
    private static final double UNTIL_CANCELLED_S = 600;
    private static final Problem ROAD = Problems.road();
    private static final byte[] ROAD_FILE = Problems.gzip(ROAD);

    private static ClaimServer ingest;
    private static Deployment deployment;
    private static Process broker;
    private static RunningWorker worker;
    private static BrokerClient client;

    @BeforeAll
    static void start(@TempDir Path dataDir) throws Exception {
        Awaitility.setDefaultTimeout(Duration.ofSeconds(60));
        ingest = new ClaimServer();
        deployment = new Deployment(dataDir, ingest.url());
        worker = deployment.startWorker();
        broker = deployment.startBroker();
        client = deployment.awaitBroker();
        worker.awaitReady();
    }

    @AfterAll
    static void stop() throws InterruptedException {
        deployment.stop();
        ingest.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"M1", "M2"})
    void reportsBothPlans(String model) {
        Problem road = model.equals("M1") ? ROAD : Problems.roadWithFixedSensors();

        Result result = awaitResult(submit(Problems.gzip(road), BRIEF_S));

        Problem parked = road.toBuilder().window(StepWindow.PARKED).build();
        assertThat(PlanRules.findViolation(road, result.plan().cells())).isEmpty();
        assertThat(PlanRules.findViolation(parked, result.parked().cells())).isEmpty();
        assertThat(result.stopped()).isFalse();
    }

    @Test
    void logsASolveByItsIdAndNeverItsToken() throws IOException {
        Job job = submit(ROAD_FILE, BRIEF_S);

        await().until(() -> Files.readString(worker.log()).contains("Reported solve " + job.solveId()));

        assertThat(Files.readString(worker.log()))
                .contains("Started solve " + job.solveId())
                .doesNotContain(job.token());
    }

    @Test
    void reportsProgressUntilItsOwnJobIsCancelled() {
        Job job = startLongJob();
        client.send(Addresses.CANCELS, new Cancel(UUID.randomUUID()).toJson());
        await().until(() -> client.listProgress(job).stream().anyMatch(update -> update.best() == null));
        assertThat(client.listResults(job)).isEmpty();
        List<Progress> plans = client.listProgress(job).stream()
                .filter(update -> update.best() != null)
                .toList();

        Result result = cancel(job);

        assertThat(result.stopped()).isTrue();
        assertThat(plans).isNotEmpty().allSatisfy(update -> {
            assertThat(PlanRules.findViolation(ROAD, update.best().cells())).isEmpty();
            assertThat(result.plan().objective())
                    .isLessThanOrEqualTo(update.best().objective() + 1e-9);
        });
    }

    @Test
    void leavesWaitingJobsToOtherWorkersAndHandsBackItsOwnOnSigterm() throws Exception {
        Job held = startLongJob();
        Job waiting = submit(ROAD_FILE, BRIEF_S);
        RunningWorker first = worker;
        worker = deployment.startWorker();

        assertThat(awaitResult(waiting).failure()).isNull();
        assertThat(ingest.claims(held)).isOne();

        first.process().destroy();
        first.process().waitFor();
        assertThat(first.log()).content().contains("stopped in");
        assertThat(ingest.releases(held)).isOne();
        await().until(() -> ingest.claims(held) == 2);
        assertThat(client.listResults(held)).isEmpty();
        assertThat(cancel(held).stopped()).isTrue();
    }

    @Test
    void releasesNothingWhenItIsStoppedAfterAJob() throws Exception {
        Job finished = submit(ROAD_FILE, BRIEF_S);
        client.send(Addresses.JOBS, "the next message");
        awaitResult(finished);
        await().until(() ->
                Files.readString(worker.log()).matches("(?s).*" + finished.solveId() + ".*Dropped a job.*"));

        worker.process().destroy();
        worker.process().waitFor();
        worker = deployment.startWorker();
        worker.awaitReady();

        assertThat(ingest.releases(finished)).isZero();
    }

    @Test
    void saysWhyAJobFailed() {
        assertThat(awaitResult(submit(Problems.gzip(Problems.RAGGED), BRIEF_S)).failure())
                .contains("trueTimeS");
        assertThat(awaitResult(submit(ROAD_FILE, BRIEF_S, 403)).failure()).contains("403");
        assertThat(awaitResult(submit(Problems.tooLargeForASmallHeap(), BRIEF_S))
                        .failure())
                .contains("MB of memory");
        assertThat(awaitResult(submit(ROAD_FILE, BRIEF_S)).failure()).isNull();
    }

    @Test
    void dropsAJobThatIsGone() {
        List<Job> gone = List.of(submit(ROAD_FILE, BRIEF_S, 404), submit(ROAD_FILE, BRIEF_S, 410));

        awaitResult(submit(ROAD_FILE, 0.5));

        assertThat(gone).allSatisfy(job -> {
            assertThat(ingest.claims(job)).isOne();
            assertThat(client.listResults(job)).isEmpty();
        });
    }

    @Test
    void handsBackAJobThatItCannotClaimAndTakesItAgain() {
        Job job = submit(ROAD_FILE, BRIEF_S, 503, 500, 503, 503, 503, 503, 503);

        assertThat(awaitResult(job).failure()).isNull();
        assertThat(ingest.claims(job)).isEqualTo(8);
    }

    @Test
    void survivesMalformedMessages() {
        for (String address : List.of(Addresses.JOBS, Addresses.CANCELS)) {
            client.send(address, "{\"jobId\": 7");
            client.send(address, AmqpMessage.create().withIntegerAsBody(7));
            client.send(address, AmqpMessage.create());
        }

        assertThat(cancel(startLongJob()).stopped()).isTrue();
    }

    @Test
    void carriesOnWhenTheBrokerIsKilled() throws Exception {
        Job running = submit(ROAD_FILE, 1);
        Job waiting = submit(ROAD_FILE, BRIEF_S);
        await().until(() -> ingest.claims(running) == 1);

        broker.destroyForcibly().waitFor();
        broker = deployment.startBroker();
        client = deployment.awaitBroker();

        assertThat(awaitResult(running).failure()).isNull();
        assertThat(awaitResult(waiting).failure()).isNull();
        assertThat(cancel(startLongJob()).stopped()).isTrue();
        worker.awaitReady();
    }

    @Test
    void theBrokerDemandsItsPassword() {
        assertThatThrownBy(() -> deployment.connect("not-" + Deployment.PASSWORD))
                .hasMessageContaining("authenticate");
    }

    private static Job submit(byte[] file, double seconds, Integer... refusals) {
        Job job = ingest.offer(file, seconds, refusals);
        client.send(Addresses.JOBS, job.toJson());
        return job;
    }

    private static Job startLongJob() {
        Job job = submit(ROAD_FILE, UNTIL_CANCELLED_S);
        await().until(() -> !client.listProgress(job).isEmpty());
        return job;
    }

    /** Repeats the cancel, as ingest-service does. */
    private static Result cancel(Job job) {
        await().until(() -> {
            client.send(Addresses.CANCELS, new Cancel(job.solveId()).toJson());
            return !client.listResults(job).isEmpty();
        });
        return awaitResult(job);
    }

    private static Result awaitResult(Job job) {
        return await().until(() -> client.listResults(job), results -> !results.isEmpty())
                .get(0);
    }
}
