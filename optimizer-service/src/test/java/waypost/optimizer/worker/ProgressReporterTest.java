package waypost.optimizer.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import waypost.core.plan.Plan;

class ProgressReporterTest {
    private final HandClock clock = new HandClock();
    private final List<String> sent = new ArrayList<>();
    private final ProgressReporter reporter = new ProgressReporter(
            UUID.randomUUID(),
            clock,
            update -> sent.add(
                    update.best() == null ? "beat" : "plan " + update.best().objective()));

    @AfterEach
    void stopClock() {
        clock.shutdownNow();
    }

    @Test
    void sendsTheFirstPlanAtOnceAndThenOnlyTheLatestOfEachTick() {
        reporter.improved(plan(9));
        reporter.improved(plan(8));
        reporter.improved(plan(7));
        assertThat(sent).containsExactly("plan 9.0");

        clock.tick(2);
        assertThat(sent).containsExactly("plan 9.0", "plan 7.0");
    }

    @Test
    void beatsOnEveryFifthTickUntilClosed() {
        clock.tick(14);
        reporter.close();
        clock.tick(10);

        assertThat(sent).containsExactly("beat", "beat");
    }

    private static Plan plan(double objective) {
        return new Plan(new int[][] {{1}}, objective, 0, 0, null, false, 0);
    }

    /** Runs its periodic task only when told to. */
    private static final class HandClock extends ScheduledThreadPoolExecutor {
        private Runnable task;

        HandClock() {
            super(1);
        }

        @Override
        public ScheduledFuture<?> scheduleWithFixedDelay(Runnable task, long first, long delay, TimeUnit unit) {
            this.task = task;
            return schedule(() -> {}, 1, TimeUnit.DAYS);
        }

        void tick(int times) {
            for (int i = 0; i < times; i++) {
                task.run();
            }
        }
    }
}
