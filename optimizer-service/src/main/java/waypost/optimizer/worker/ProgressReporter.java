package waypost.optimizer.worker;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.UUID;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import waypost.core.plan.Plan;
import waypost.job.Progress;

/** Reports one job's first plan at once, then its best at most five times a second, and a heartbeat every second. */
final class ProgressReporter implements AutoCloseable {
    private static final long TICK_MS = 200;
    private static final int TICKS_PER_HEARTBEAT = 5;

    private final UUID solveId;
    private final Consumer<Progress> out;
    private final long startNanos = System.nanoTime();
    private final Future<?> ticking;

    private @Nullable Plan unsent;
    private boolean hasSentPlan;
    private boolean closed;
    private long ticks;

    ProgressReporter(UUID solveId, ScheduledExecutorService clock, Consumer<Progress> out) {
        this.solveId = solveId;
        this.out = out;
        ticking = clock.scheduleWithFixedDelay(this::tick, TICK_MS, TICK_MS, MILLISECONDS);
    }

    synchronized void improved(Plan best) {
        if (hasSentPlan) {
            unsent = best;
        } else {
            hasSentPlan = true;
            send(best);
        }
    }

    private synchronized void tick() {
        if (unsent != null) {
            send(unsent);
            unsent = null;
        }
        if (++ticks % TICKS_PER_HEARTBEAT == 0) {
            send(null);
        }
    }

    private void send(@Nullable Plan best) {
        if (!closed) {
            out.accept(new Progress(solveId, (System.nanoTime() - startNanos) / 1e9, best));
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        ticking.cancel(false);
    }
}
