package waypost.system.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.Comparator;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import waypost.system.harness.Api;
import waypost.system.harness.Site;

/** A benchmark: the usual study of 1 to 18 sensors on the paper's road, from its request to its last result. */
class StudyTrial {
    @Test
    void aStudyTakesUnderAMinuteAndTwoWorkersFinishItSooner() {
        try (var site = new Site("study", true, unused -> {})) {
            Api api = site.api;
            JsonNode papers = StreamSupport.stream(api.get("/corridors").spliterator(), false)
                    .filter(corridor -> corridor.get("cellCount").asInt() == 212)
                    .min(Comparator.comparing(
                            corridor -> corridor.get("createdAt").asText()))
                    .orElseThrow();
            String dataset = Api.idOf(
                    api.get("/corridors/" + Api.idOf(papers) + "/datasets").get(0));
            String solve = Api.idOf(
                    api.post("/solves", "{'datasetId':'" + dataset + "','mobileSensors':6,'useFixedSensors':false}")
                            .json(202));
            api.awaitEnd(solve);

            double oneS = measureS(api, solve);
            site.addWorker().awaitReady();
            double twoS = measureS(api, solve);

            System.out.printf("1 to 18 sensors: one worker %.1f s, two %.1f s, ratio %.2f%n", oneS, twoS, oneS / twoS);
            assertThat(oneS).isLessThan(60);
            assertThat(oneS / twoS).isGreaterThanOrEqualTo(1.8);
        }
    }

    private static double measureS(Api api, String solve) {
        // No worker is timed cold.
        run(api, "{'solveId':'" + solve + "','kind':'sensors','values':[17,18]}");
        long startNanos = System.nanoTime();
        assertThat(run(api, "{'solveId':'" + solve + "','kind':'sensors'}").get("points"))
                .hasSize(18);
        return (System.nanoTime() - startNanos) / 1e9;
    }

    private static JsonNode run(Api api, String request) {
        String id = Api.idOf(api.post("/studies", request).json(202));
        JsonNode study = await().atMost(Api.PATIENCE)
                .pollInterval(Duration.ofMillis(250))
                .until(() -> api.get("/studies/" + id), Api::hasEnded);
        assertThat(Api.statusOf(study)).isEqualTo("done");
        return study;
    }
}
