package waypost.core.solve;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import waypost.core.plan.Plan;
import waypost.core.score.Scorer;
import waypost.core.score.Totals;

/** Turns a search's rows into plans scored from the definitions, and passes them to the monitor at a modest rate. */
final class Reporter {
    private static final double INTERVAL_S = 0.1;

    private final Model model;
    private final Scorer scorer;
    private final Space space;
    private final Budget budget;
    private final SolveMonitor monitor;
    private final AtomicReference<int[][]> pending = new AtomicReference<>();
    private volatile @Nullable Incumbent bounding;
    private volatile double dueS;
    private double reportedObjective = Double.POSITIVE_INFINITY;

    Reporter(Model model, Scorer scorer, Budget budget, SolveMonitor monitor) {
        this.model = model;
        this.scorer = scorer;
        this.budget = budget;
        this.monitor = monitor;
        space = Space.of(model.problem());
    }

    /** Only the search of the problem itself bounds it, not that for a parked layout. */
    void takeBoundsFrom(Incumbent best) {
        bounding = best;
    }

    double bound() {
        Incumbent best = bounding;
        return best == null ? model.floorCost() : best.bound();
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
            Plan plan = toPlan(rows, bound());
            if (plan.objective() < reportedObjective) {
                reportedObjective = plan.objective();
                monitor.improved(plan);
            }
        }
    }

    /** A single row stands for parked sensors. */
    Plan toPlan(int[][] rows, double boundCost) {
        int[][] cells = Moves.toRoutes(space, rows.length == 1 ? Rows.repeat(rows[0], space.periods) : rows);
        for (int[] row : cells) {
            Arrays.setAll(row, sensor -> row[sensor] + 1);
        }
        Totals totals = scorer.totals(cells);
        double objective = objective(totals);
        boolean estimated = model.ranges().isEstimated();
        double bound = Math.min(objective, objective(new Totals(0, 0)) + boundCost);
        return new Plan(
                cells,
                objective,
                totals.errorS(),
                totals.flow(),
                estimated ? null : bound,
                !estimated && objective - bound <= Plan.OPTIMAL_GAP,
                budget.elapsedS(),
                estimated);
    }

    private double objective(Totals totals) {
        return model.ranges().total().objective(totals, model.problem().flowWeight());
    }
}
