package waypost.core.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import waypost.core.plan.Plan;

/** Stops a search after a number of polls, so that no test depends on the machine's speed. Keeps what it is told. */
final class PollBudget implements SolveMonitor {
    final List<Plan> reports = new ArrayList<>();
    private final AtomicInteger pollsLeft;

    PollBudget(int polls) {
        pollsLeft = new AtomicInteger(polls);
    }

    /** Options whose deadline never comes. */
    static SolveOptions options(SolverName solver, long seed, int threads) {
        return new SolveOptions(solver, 1e6, seed, threads);
    }

    @Override
    public void improved(Plan best) {
        reports.add(best);
    }

    @Override
    public boolean shouldStop() {
        return pollsLeft.getAndDecrement() <= 0;
    }

    boolean isSpent() {
        return pollsLeft.get() < 0;
    }
}
