package waypost.system.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import waypost.system.harness.Api;
import waypost.system.harness.Part;
import waypost.system.harness.Road;
import waypost.system.harness.Site;

/** What uses up a solve's three attempts, and what must not. */
class AttemptsTrial {
    private static final double UNTIL_CANCELLED_S = 3600;
    /** Longer than the silence after which a worker is given up. */
    private static final Duration OUTAGE = Duration.ofSeconds(50);

    @AutoClose
    private static Site site;

    private static Api api;
    private static String dataset;

    @BeforeAll
    static void start() {
        site = new Site("attempts");
        api = site.api;
        dataset = api.createDataset(Road.SMALL);
    }

    @Test
    void aJobThatKillsItsWorkerThreeTimesFailsAndHarmsNoOther() {
        String deadly = api.submit(dataset, UNTIL_CANCELLED_S);
        List<String> others =
                Stream.generate(() -> api.submit(dataset, 0.3)).limit(3).toList();
        interruptThreeTimes(deadly, Kills.of(site, site.worker));

        JsonNode solve = api.awaitEnd(deadly);
        assertThat(Api.statusOf(solve)).isEqualTo("failed");
        assertThat(solve.get("failure").asText()).contains("without an answer 3 times");
        assertThat(countStarts(site.worker, deadly)).isEqualTo(3);
        others.forEach(id -> api.assertEndsWithLegalPlan(id, "done"));
    }

    @Test
    void aWorkerThatGetsSigtermHandsBackItsJobAtNoCost() {
        assertSurvivesThreeTimes(() -> {
            site.worker.stop();
            site.recover();
        });
    }

    @Test
    void aWorkerThatDiesWithTheServiceCostsNoAttempt() {
        assertSurvivesThreeTimes(Kills.of(site, site.ingest, site.worker));
    }

    @ParameterizedTest
    @ValueSource(strings = {"broker", "database"})
    void searchesOutlastAnOutageOfThe(String name) {
        Part second = site.addWorker().awaitReady();
        String lasting = api.submit(dataset, UNTIL_CANCELLED_S);
        String endsMeanwhile = api.submit(dataset, 3);
        Stream.of(lasting, endsMeanwhile).forEach(id -> api.awaitSolve(id, solve -> solve.hasNonNull("plan")));

        (name.equals("broker") ? site.broker : site.database).kill();
        await().pollDelay(OUTAGE).atMost(Api.PATIENCE).until(() -> true);
        site.recover();

        api.assertEndsWithLegalPlan(endsMeanwhile, "done");
        // Long enough for a wrong verdict on the first search to take effect.
        api.assertEndsWithLegalPlan(api.submit(dataset, 6), "done");
        cancel(lasting);
        assertThat(countStarts(site.worker, lasting) + countStarts(second, lasting))
                .isOne();
        second.stop();
    }

    private static void assertSurvivesThreeTimes(Runnable interruption) {
        String id = api.submit(dataset, UNTIL_CANCELLED_S);
        interruptThreeTimes(id, interruption);
        awaitStart(id, 4);
        cancel(id);
    }

    private static void interruptThreeTimes(String id, Runnable interruption) {
        for (int start = 1; start <= 3; start++) {
            awaitStart(id, start);
            // A worker's end counts only once the service is hearing reports.
            double elapsedS =
                    api.events(id).findFirst().orElseThrow().get("elapsedS").asDouble();
            assertThat(api.events(id).anyMatch(event -> event.get("elapsedS").asDouble() > elapsedS))
                    .isTrue();
            interruption.run();
        }
    }

    private static void awaitStart(String id, int count) {
        await().atMost(Api.PATIENCE)
                .failFast("The solve has ended", () -> Api.hasEnded(api.get("/solves/" + id)))
                .until(() -> countStarts(site.worker, id) == count);
    }

    private static void cancel(String id) {
        api.post("/solves/" + id + "/cancel", "").json(200);
        api.assertEndsWithLegalPlan(id, "cancelled");
    }

    private static long countStarts(Part worker, String id) {
        return worker.log()
                .lines()
                .filter(line -> line.contains("Started solve " + id))
                .count();
    }
}
