package waypost.system.load;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import waypost.system.harness.Api;
import waypost.system.harness.Launcher;
import waypost.system.harness.Road;

class BrowsingTrial {
    private static final int PLANNERS = 20;

    @AutoClose
    private final Launcher launcher = new Launcher("browsing");

    @AutoClose("shutdownNow")
    private final ExecutorService threads = Executors.newCachedThreadPool();

    private final Api api = launcher.api;
    private final Queue<Long> answerTimesMs = new ConcurrentLinkedQueue<>();

    @Test
    void twentyPlannersBrowseDuringTheirSolvesAndSeeNoError() throws Exception {
        String dataset = api.createDataset(new Road(24, 8, 4));
        JsonNode finished = api.awaitEnd(api.submit(dataset, 1));
        List<Callable<String>> planners = IntStream.range(0, PLANNERS)
                .<Callable<String>>mapToObj(seed -> () -> solveAndBrowse(dataset, finished, new Random(seed)))
                .toList();

        for (Future<String> solve : threads.invokeAll(planners)) {
            api.assertEndsWithLegalPlan(solve.get(), "done");
        }
        List<Long> sorted = answerTimesMs.stream().sorted().toList();
        System.out.printf(
                "%d requests, no error: median %d ms, 99th percentile %d ms%n",
                sorted.size(), sorted.get(sorted.size() / 2), sorted.get(sorted.size() * 99 / 100));
    }

    /** Follows a solve of its own, and until that ends looks at everything, with no pause to think. */
    private String solveAndBrowse(String dataset, JsonNode finished, Random random) throws Exception {
        String id = api.submit(dataset, 1.5);
        Future<List<String>> statuses =
                threads.submit(() -> api.events(id).map(Api::statusOf).toList());
        List<String> paths = listPaths(finished);
        do {
            Collections.shuffle(paths, random);
            paths.forEach(this::fetch);
            api.post("/solves/" + Api.idOf(finished) + "/trial", "{'cells':" + finished.at("/plan/cells") + "}")
                    .json(200);
        } while (!statuses.isDone());
        assertThat(statuses.get()).endsWith("done");
        return id;
    }

    private void fetch(String path) {
        long startNanos = System.nanoTime();
        Api.Answer answer = api.send(api.request(path));
        answerTimesMs.add((System.nanoTime() - startNanos) / 1_000_000);
        assertThat(answer.status()).as("%s: %s", path, answer.body()).isEqualTo(200);
    }

    private static List<String> listPaths(JsonNode solve) {
        List<String> paths = new ArrayList<>(List.of("/", "/api/v1/corridors", "/api/v1/solves"));
        for (String part : List.of("", "/cells", "/piles", "/sensors", "/places", "/datasets")) {
            paths.add("/api/v1/corridors/" + solve.get("corridorId").asText() + part);
        }
        for (String part :
                List.of("", "/overlay?kind=fused", "/sections", "/visits", "/stays", "/export?format=xlsx")) {
            paths.add("/api/v1/solves/" + Api.idOf(solve) + part);
        }
        return paths;
    }
}
