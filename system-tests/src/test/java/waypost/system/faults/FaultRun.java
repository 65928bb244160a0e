package waypost.system.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import waypost.system.harness.Api;
import waypost.system.harness.Road;

/** Brings faults down on a Waypost while a planner keeps asking for solves, and then accounts for every solve. */
final class FaultRun {
    private static final double SEARCH_S = 0.3;
    private static final Duration BETWEEN_REQUESTS = Duration.ofMillis(150);

    private final Api api;
    private final String dataset;
    private final Random timing = new Random(1);
    private final List<String> accepted = new CopyOnWriteArrayList<>();
    private final AtomicInteger notAccepted = new AtomicInteger();
    private final Map<String, JsonNode> whenFirstEnded = new HashMap<>();

    FaultRun(Api api) {
        this.api = api;
        dataset = api.createDataset(Road.SMALL);
    }

    /** Shares at least this many solves among the faults. Each kills something, and returns once that runs again. */
    void assertNoSolveIsLost(int solves, List<Runnable> faults) {
        for (int i = 0; i < faults.size(); i++) {
            int first = accepted.size();
            int target = solves * (i + 1) / faults.size();
            var striking = new AtomicBoolean();
            // Not in the common pool, which may have one thread: waiting for a killed part's exit needs that too.
            var planner = CompletableFuture.runAsync(
                    () -> submitUntil(() -> striking.get() && accepted.size() >= target),
                    task -> new Thread(task, "planner").start());
            await("a search to interrupt")
                    .atMost(Api.PATIENCE)
                    .pollInterval(Duration.ofMillis(20))
                    .until(() -> accepted.size() > first && hasStarted(accepted.get(first)));
            // From the middle of a search to past its result.
            await("an open solve for the fault to strike")
                    .atMost(Api.PATIENCE)
                    .pollDelay(Duration.ofMillis(timing.nextInt(400)))
                    .until(() -> !Collections.disjoint(look().values(), List.of("queued", "running")));
            striking.set(true);
            faults.get(i).run();
            planner.join();
        }
        await("every solve's end")
                .atMost(Api.PATIENCE)
                .until(() -> whenFirstEnded.keySet().containsAll(look().keySet()));
        assertThat(accepted).hasSizeGreaterThanOrEqualTo(solves);
        assertAllDoneOnce();
    }

    private void assertAllDoneOnce() {
        // A request that was cut off may still have been stored, and is then a solve like any other.
        assertThat(whenFirstEnded.keySet())
                .containsAll(accepted)
                .hasSizeLessThanOrEqualTo(accepted.size() + notAccepted.get());
        // Any spare job or result is ahead of this solve's.
        api.awaitEnd(api.submit(dataset, SEARCH_S));
        whenFirstEnded.forEach((id, first) ->
                assertThat(api.assertEndsWithLegalPlan(id, "done")).isEqualTo(first));
        System.out.printf(
                "%d solves accepted, %d done; %d requests failed while a part was down%n",
                accepted.size(), whenFirstEnded.size(), notAccepted.get());
    }

    private void submitUntil(BooleanSupplier enough) {
        await("the planner's requests")
                .atMost(Api.PATIENCE)
                .pollInterval(BETWEEN_REQUESTS)
                .until(() -> {
                    trySubmit();
                    return enough.getAsBoolean();
                });
    }

    private void trySubmit() {
        try {
            Api.Answer answer = api.trySubmit(dataset, SEARCH_S);
            if (answer.status() < 500) {
                accepted.add(Api.idOf(answer.json(202)));
                return;
            }
        } catch (UncheckedIOException serviceIsDown) {
            // Counted below, like a 5xx.
        }
        notAccepted.incrementAndGet();
    }

    private boolean hasStarted(String id) {
        return !"queued".equals(look().getOrDefault(id, "queued"));
    }

    /** Returns each solve's status, and keeps a copy of those that have just ended. */
    private Map<String, String> look() {
        Map<String, String> statusById = new LinkedHashMap<>();
        for (JsonNode solve : api.get("/solves")) {
            if (solve.get("datasetId").asText().equals(dataset)) {
                String id = Api.idOf(solve);
                statusById.put(id, Api.statusOf(solve));
                if (Api.hasEnded(solve)) {
                    whenFirstEnded.computeIfAbsent(id, ended -> api.get("/solves/" + ended));
                } else {
                    assertThat(whenFirstEnded).as("the solves that have ended").doesNotContainKey(id);
                }
            }
        }
        return statusById;
    }
}
