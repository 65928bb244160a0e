package waypost.core.solve;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import waypost.core.parallel.Threads;
import waypost.core.plan.Plan;
import waypost.core.problem.Problem;

/** One call of a solver: chooses between the exact methods and the annealers, and shares out the time. */
final class Solve {
    /** Parked layouts are few, so their search needs little of the time. */
    private static final double PARKED_SHARE = 0.15;

    private final SolveOptions options;
    private final int threads;
    private final Budget budget;
    private final Model model;
    private final Space space;
    private final Reporter reporter;

    Solve(Problem problem, SolveOptions options, SolveMonitor monitor) {
        this.options = options;
        budget = new Budget(options.seconds(), monitor);
        threads = Math.min(options.threads(), Runtime.getRuntime().availableProcessors());
        model = Model.of(problem, threads);
        space = Space.of(problem);
        reporter = new Reporter(model, budget, monitor);
    }

    Plan plan() {
        if (options.solver() == SolverName.PAPER) {
            return toPlan(walk(startWalk()));
        }
        return toPlan(moveOn(park(space.isParked() ? 1 : 0, reporter::improved)));
    }

    PlanPair planAndParked() {
        if (options.solver() == SolverName.PAPER) {
            Search walk = startWalk();
            Search parked = park(PARKED_SHARE, rows -> {});
            return new PlanPair(toPlan(walk(walk)), toPlan(parked), model.ranges());
        }
        Search parked = park(space.isParked() ? 1 : PARKED_SHARE, reporter::improved);
        Plan parkedPlan = toPlan(parked);
        Plan plan = toPlan(moveOn(parked));
        // Moving has to gain something by the true score, not only by the search's rounded tables.
        boolean gains = plan.objective() < parkedPlan.objective();
        return new PlanPair(
                gains ? plan : reporter.toPlan(parked.best().rows(), plan.optimal()), parkedPlan, model.ranges());
    }

    /** The best parked layout: exact in M1, else annealed for a share of the time. */
    private Search park(double share, Consumer<int[][]> listener) {
        ExactChains exact = model.exact();
        Optional<int[]> optimal = exact == null ? Optional.empty() : exact.findParked(model.weights());
        Costs costs = model.parkedCosts();
        int[] even = model.evenRow();
        // Where the layout makes no difference, an even one makes more sense to a planner.
        int[] row = optimal.or(() -> GreedyLayout.find(model.problem(), costs))
                .filter(cells -> costs.ofRow(0, cells) < costs.ofRow(0, even) - Incumbent.TIE)
                .orElse(even);
        Search search = start(Space.parked(model.problem()), costs, row, budget.share(share), listener);
        if (optimal.isPresent()) {
            search.best().markProven();
        }
        RouteAnnealer.run(search, options.seed(), threads);
        return search;
    }

    /** The best plan under the problem's window, starting from the parked layout. */
    private Search moveOn(Search parked) {
        if (space.isParked()) {
            return parked;
        }
        Search search = start(space, model.costs(), parked.best().rows()[0], budget, reporter::improved);
        ExactChains exact = model.exact();
        if (exact != null && space.isFree()) {
            relocateFreely(search, exact);
        }
        RouteAnnealer.run(search, options.seed(), threads);
        return search;
    }

    private void relocateFreely(Search search, ExactChains exact) {
        int[][] rows = Rows.copy(search.best().rows());
        AtomicInteger solved = new AtomicInteger();
        Threads.forEach(space.periods, threads, period -> {
            if (!search.isOver()) {
                rows[period] = exact.bestRow(period, model.weights());
                solved.incrementAndGet();
            }
        });
        search.best().offer(rows, search.costs().ofPlan(rows));
        if (solved.get() == space.periods) {
            search.best().markProven();
        }
    }

    /** Parked, no single element can change alone; so the paper's move is made on the one row that all periods share. */
    private Search startWalk() {
        return space.isParked()
                ? start(Space.parked(model.problem()), model.parkedCosts(), model.evenRow(), budget, reporter::improved)
                : start(space, model.costs(), model.evenRow(), budget, reporter::improved);
    }

    private Search walk(Search search) {
        new PaperAnnealer(search, options.seed()).run();
        return search;
    }

    private Search start(Space searched, Costs costs, int[] row, Budget time, Consumer<int[][]> listener) {
        int[][] rows = Rows.repeat(row, searched.periods);
        Incumbent best = new Incumbent(rows, costs.ofPlan(rows), model.floorCost(), listener);
        if (searched.hasOnePlan()) {
            best.markProven();
        }
        return new Search(searched, costs, best, time, reporter);
    }

    private Plan toPlan(Search search) {
        int[][] rows = search.best().rows();
        return reporter.toPlan(
                IdleMoves.remove(search.space(), search.costs(), rows),
                search.best().isProven());
    }
}
