package waypost.core.solve;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import waypost.core.parallel.Threads;
import waypost.core.plan.EvenSpacing;

/** Finds a model's best parked layout or best plan: by an exact method where one applies, and else by a search. */
final class Planner {
    /** Follows the plans as they are found. */
    interface Watcher {
        Watcher NONE = new Watcher() {};

        default void improved(int[][] rows) {}

        default void takeBoundsFrom(Incumbent best) {}

        default void reportIfDue() {}
    }

    private final Model model;
    private final Space whole;
    private final long seed;
    private final int lanes;
    private final boolean proves;

    /** Unless it {@code proves}, a search spends nothing on bounds. */
    Planner(Model model, long seed, int lanes, boolean proves) {
        this.model = model;
        whole = Space.of(model.problem());
        this.seed = seed;
        this.lanes = lanes;
        this.proves = proves;
    }

    /** A good parked layout, found at once. */
    int[] findStart() {
        return preferEven(model.findParked().or(() -> GreedyLayout.find(model)));
    }

    /** The best parked layout: exact where the model has a way to it and nothing fails, else searched for. */
    Incumbent park(Budget budget, Watcher watcher) {
        Optional<int[]> optimal = model.findParked();
        int[][] start = {preferEven(optimal.or(() -> GreedyLayout.find(model)))};
        if (optimal.isPresent() && !model.hasFailures()) {
            return proven(start, watcher);
        }
        double bound =
                optimal.map(row -> model.exactCosts().ofPlan(allDay(row))).orElse(model.floorCost());
        return parkFrom(start, bound, budget, watcher);
    }

    /** Searches for a better parked layout than this one. None beats the bound. */
    Incumbent parkFrom(int[][] start, double bound, Budget budget, Watcher watcher) {
        Search search = start(Space.parked(model.problem()), start, budget, watcher);
        search.best().raiseBound(bound);
        if (whole.isParked()) {
            watcher.takeBoundsFrom(search.best());
        }
        Team.run(search, model, seed, lanes, proves);
        return search.best();
    }

    /**
     * The best plan of the space, as its searches keep plans.
     *
     * @param routes a legal plan to start from
     * @param parkedBound a cost that no parked layout beats
     */
    Incumbent move(Space space, int[][] routes, double parkedBound, Budget budget, Watcher watcher) {
        if (model.relocatesFreely(space)) {
            return relocateFreely(space, Rows.sorted(routes), budget, watcher);
        }
        if (budget.isOver()) {
            // Not even the tables are worth making now.
            int[][] rows = space.isRuled() ? routes : Rows.sorted(routes);
            return new Incumbent(rows, Double.POSITIVE_INFINITY, model.floorCost(), watcher::improved);
        }
        Search search = start(space, routes, budget, watcher);
        search.best().priceMoves(search.moveCosts().perMove, parkedBound);
        watcher.takeBoundsFrom(search.best());
        Team.run(search, model, seed, lanes, proves);
        return search.best();
    }

    /** Parked, no single element can change alone; so the paper's move is made on the one row that all periods share. */
    Search startWalk(Budget budget, Watcher watcher) {
        Space space = whole.isParked() ? Space.parked(model.problem()) : whole;
        return start(space, Rows.repeat(evenRow(), space.periods), budget, watcher);
    }

    private Incumbent relocateFreely(Space space, int[][] rows, Budget budget, Watcher watcher) {
        AtomicInteger solved = new AtomicInteger();
        Threads.forEach(space.periods, lanes, period -> {
            if (!budget.isOver()) {
                rows[period] = model.findBestRow(period).orElseThrow();
                solved.incrementAndGet();
            }
        });
        double cost = model.exactCosts().ofPlan(rows);
        int[][] plan = space.isRuled() ? Moves.toRoutes(space, rows) : rows;
        Incumbent best = new Incumbent(plan, cost, model.floorCost(), watcher::improved);
        if (solved.get() == space.periods) {
            best.raiseBound(cost);
        }
        watcher.takeBoundsFrom(best);
        return best;
    }

    private Search start(Space space, int[][] routes, Budget budget, Watcher watcher) {
        Costs costs = model.netCosts(space);
        MoveCosts moveCosts = new MoveCosts(model, space);
        int[][] rows = Rows.sorted(routes);
        int[][] plan = space.isRuled() ? routes : rows;
        Incumbent best = space.hasOnePlan()
                ? proven(plan, watcher)
                : new Incumbent(
                        plan, costs.ofPlan(rows) + moveCosts.ofRoutes(routes), model.floorCost(), watcher::improved);
        return new Search(space, costs, moveCosts, best, budget, watcher::reportIfDue);
    }

    private Incumbent proven(int[][] parked, Watcher watcher) {
        double cost = exactParkedCost(parked[0]);
        Incumbent best = new Incumbent(parked, cost, model.floorCost(), watcher::improved);
        best.raiseBound(cost);
        return best;
    }

    /** Where the layout makes no difference, an even one makes more sense to a planner. */
    private int[] preferEven(Optional<int[]> layout) {
        int[] even = evenRow();
        return layout.filter(row -> exactParkedCost(row) < exactParkedCost(even) - Incumbent.TIE)
                .orElse(even);
    }

    private int[] evenRow() {
        return Arrays.stream(EvenSpacing.cells(model.problem())[0])
                .map(cell -> cell - 1)
                .toArray();
    }

    private double exactParkedCost(int[] row) {
        return model.exactNetCosts().ofPlan(allDay(row));
    }

    private int[][] allDay(int[] row) {
        return Rows.repeat(row, model.problem().periodCount());
    }
}
