package waypost.core.solve;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import waypost.core.plan.Appraiser;
import waypost.core.plan.MoveCheck;
import waypost.core.plan.Plan;
import waypost.core.plan.Routes;
import waypost.core.score.Ranges;
import waypost.core.score.Totals;

/** Turns a search's rows into plans scored from the definitions, and passes them to the monitor at a modest rate. */
final class Reporter implements Planner.Watcher {
    private static final double INTERVAL_S = 0.1;

    private final Model model;
    private final Appraiser appraiser;
    private final Budget budget;
    private final SolveMonitor monitor;
    private final AtomicReference<int[][]> pending = new AtomicReference<>();
    private volatile Space space;
    private volatile @Nullable MoveCheck moveCheck;
    private volatile @Nullable Incumbent bounding;
    private volatile double dueS;
    private double reportedValue = Double.POSITIVE_INFINITY;

    Reporter(Model model, Space space, Budget budget, SolveMonitor monitor) {
        this.model = model;
        this.space = space;
        this.budget = budget;
        this.monitor = monitor;
        appraiser = new Appraiser(
                model.scorer(), model.ranges().total(), model.ranges().isEstimated());
    }

    /** From now on, plans are of this space and carry this check. */
    void settle(Space priced, MoveCheck check) {
        space = priced;
        moveCheck = check;
    }

    /** Only the search of the problem itself bounds it, not that for a parked layout. */
    @Override
    public void takeBoundsFrom(Incumbent best) {
        bounding = best;
    }

    @Override
    public void improved(int[][] rows) {
        pending.set(rows);
        reportIfDue();
    }

    /** Searches call this as they go, so that a plan held back by the rate limit is not held for long. */
    @Override
    public void reportIfDue() {
        if (pending.get() != null && budget.elapsedS() >= dueS) {
            report();
        }
    }

    private synchronized void report() {
        int[][] rows = budget.elapsedS() >= dueS ? pending.getAndSet(null) : null;
        if (rows != null) {
            dueS = budget.elapsedS() + INTERVAL_S;
            Incumbent best = bounding;
            Plan plan = best == null
                    ? toPlan(rows, model.floorCost(), model.floorCost())
                    : toPlan(rows, best.bound(), best.netBound());
            if (plan.value() < reportedValue) {
                reportedValue = plan.value();
                monitor.improved(plan);
            }
        }
    }

    /** The bounds are those of an {@link Incumbent}. */
    Plan toPlan(int[][] rows, double boundCost, double netBoundCost) {
        int[][] cells = Arrays.stream(Routes.numberAlongRoad(space.toRoutes(rows, space.periods)))
                .map(Rows::fromOne)
                .toArray(int[][]::new);
        Ranges ranges = appraiser.ranges();
        double offset = appraiser.objective(new Totals(0, 0));
        // What holds under another fusion says nothing of the paper's.
        double paperCost =
                model.problem().hasOwnFusion() ? model.weights().cost(ranges.errorMinS(), ranges.flowMax()) : boundCost;
        MoveCheck check = moveCheck;
        return appraiser.appraise(
                cells,
                new Appraiser.Bounds(offset + paperCost, offset + netBoundCost),
                check == null ? Double.valueOf(space.moveCostS) : check.moveCostS(),
                check,
                budget.elapsedS());
    }
}
