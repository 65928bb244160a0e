package waypost.system.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import waypost.system.harness.Api;
import waypost.system.harness.Road;
import waypost.system.harness.Site;

/** A benchmark. A search takes its seconds however fast it runs, so this measures how well the queue is shared. */
class ScalingTrial {
    private static final int JOBS = 20;
    private static final double SEARCH_S = 1;

    @Test
    void twoWorkersFinishAQueueSoonerThanOne() {
        try (var site = new Site("scaling")) {
            String dataset = site.api.createDataset(Road.SMALL);
            double oneS = warmUpAndMeasureS(site.api, dataset);
            site.addWorker().awaitReady();
            double twoS = warmUpAndMeasureS(site.api, dataset);

            System.out.printf(
                    "%d jobs of %.0f s: one worker %.1f s, two %.1f s, ratio %.2f%n",
                    JOBS, SEARCH_S, oneS, twoS, oneS / twoS);
            assertThat(oneS / twoS).isGreaterThanOrEqualTo(1.8);
        }
    }

    private static double warmUpAndMeasureS(Api api, String dataset) {
        solve(api, dataset, 2);
        long startNanos = System.nanoTime();
        List<String> ids = solve(api, dataset, JOBS);
        double seconds = (System.nanoTime() - startNanos) / 1e9;
        ids.forEach(id -> api.assertEndsWithLegalPlan(id, "done"));
        return seconds;
    }

    private static List<String> solve(Api api, String dataset, int count) {
        List<String> ids = Stream.generate(() -> api.submit(dataset, SEARCH_S))
                .limit(count)
                .toList();
        ids.forEach(api::awaitEnd);
        return ids;
    }
}
