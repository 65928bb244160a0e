package waypost.core.solve;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import waypost.core.plan.Plan;
import waypost.core.score.Totals;

/** Turns a search's rows into plans scored from the definitions, and passes them to the monitor at a modest rate. */
final class Reporter {
    private static final double INTERVAL_S = 0.1;

    private final Model model;
    private final Space space;
    private final Budget budget;
    private final SolveMonitor monitor;
    private final AtomicReference<int[][]> pending = new AtomicReference<>();
    private volatile double dueS;
    private double reportedObjective = Double.POSITIVE_INFINITY;

    Reporter(Model model, Budget budget, SolveMonitor monitor) {
        this.model = model;
        this.budget = budget;
        this.monitor = monitor;
        space = Space.of(model.problem());
    }

    void improved(int[][] rows) {
        pending.set(rows);
        reportIfDue();
    }

    /** Searches call this as they go, so that a plan held back by the rate limit is not held for long. */
    void reportIfDue() {
        if (pending.get() != null && budget.elapsedS() >= dueS) {
            report();
        }
    }

    private synchronized void report() {
        int[][] rows = budget.elapsedS() >= dueS ? pending.getAndSet(null) : null;
        if (rows != null) {
            dueS = budget.elapsedS() + INTERVAL_S;
            Plan plan = toPlan(rows, false);
            if (plan.objective() < reportedObjective) {
                reportedObjective = plan.objective();
                monitor.improved(plan);
            }
        }
    }

    /** A single row stands for parked sensors. */
    Plan toPlan(int[][] rows, boolean proven) {
        int[][] cells = Moves.toRoutes(space, rows.length == 1 ? Rows.repeat(rows[0], space.periods) : rows);
        for (int[] row : cells) {
            Arrays.setAll(row, sensor -> row[sensor] + 1);
        }
        Totals totals = model.scorer().totals(cells);
        double objective = model.ranges().objective(totals, model.problem().flowWeight());
        return new Plan(
                cells, objective, totals.errorS(), totals.flow(), proven ? objective : null, proven, budget.elapsedS());
    }
}
