package waypost.core.solve;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import waypost.core.parallel.Threads;
import waypost.core.plan.EvenSpacing;
import waypost.core.plan.Plan;
import waypost.core.problem.Problem;
import waypost.core.score.Scorer;

/** One call of a solver: chooses between the exact methods and the searches, and shares out the budget. */
final class Solve {
    /** Parked layouts are few, so their search needs little of the budget. */
    private static final double PARKED_SHARE = 0.15;

    /** Up to this many cells squared times periods and samples, the ranges take a moment and are always finished. */
    private static final double BRIEF_RANGES = 4e7;

    /** Exact ranges are worth being a little late for. */
    private static final double RANGES_GRACE_S = 0.4;

    private final SolveOptions options;
    private final int lanes;
    private final int threads;
    private final Budget budget;
    private final Model model;
    private final Space space;
    private final Reporter reporter;

    Solve(Problem problem, SolveOptions options, SolveMonitor monitor) {
        this.options = options;
        budget = new Budget(options, monitor);
        threads = Math.min(options.threads(), Runtime.getRuntime().availableProcessors());
        // A repeatable plan must not depend on the machine's cores.
        lanes = budget.countsSteps() ? options.threads() : threads;
        space = Space.of(problem);
        boolean brief = (double) space.cells * space.cells * space.periods * space.samples <= BRIEF_RANGES;
        Scorer scorer = Scorer.of(problem);
        model = Model.of(scorer, threads, Model.TABLE_BYTES, () -> !brief && budget.isOverBy(RANGES_GRACE_S));
        reporter = new Reporter(model, scorer, budget, monitor);
    }

    Plan plan() {
        if (model.ranges().isEstimated()) {
            return guess();
        }
        if (options.solver() == SolverName.PAPER) {
            return toPlan(walk(startWalk(budget)));
        }
        return space.isParked() ? toPlan(park(budget, true)) : moveOn(findStart(), budget);
    }

    PlanPair planAndParked() {
        if (model.ranges().isEstimated()) {
            Plan guess = guess();
            return pair(guess, guess);
        }
        if (options.solver() == SolverName.PAPER) {
            Search walk = startWalk(budget.rest(PARKED_SHARE));
            Plan parked = toPlan(park(budget.share(PARKED_SHARE), false));
            return pair(toPlan(walk(walk)), parked);
        }
        if (space.isParked()) {
            Plan plan = toPlan(park(budget, true));
            return pair(plan, plan);
        }
        Incumbent parked = park(budget.share(PARKED_SHARE), true);
        Plan parkedPlan = toPlan(parked);
        Plan plan = moveOn(parked.rows()[0], budget.rest(PARKED_SHARE));
        // Moving has to gain something by the true score, not only by the search's rounded tables.
        boolean gains = plan.objective() < parkedPlan.objective();
        return pair(gains ? plan : reporter.toPlan(parked.rows(), reporter.bound()), parkedPlan);
    }

    private PlanPair pair(Plan plan, Plan parked) {
        return new PlanPair(plan, parked, model.ranges().total());
    }

    /** The answer when there was no time even for the ranges. */
    private Plan guess() {
        return reporter.toPlan(new int[][] {findStart()}, Double.NEGATIVE_INFINITY);
    }

    private int[] findStart() {
        return preferEven(model.findParked().or(() -> GreedyLayout.find(model)));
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
        return model.exactCosts().ofPlan(Rows.repeat(row, space.periods));
    }

    /** The best parked layout: exact in M1, else searched for. */
    private Incumbent park(Budget share, boolean reported) {
        Consumer<int[][]> listener = reported ? reporter::improved : rows -> {};
        Optional<int[]> optimal = model.findParked();
        int[] row = preferEven(optimal.or(() -> GreedyLayout.find(model)));
        if (optimal.isPresent()) {
            return proven(new int[][] {row}, exactParkedCost(row), listener);
        }
        Search search = start(Space.parked(model.problem()), model.parkedCosts(), row, share, listener);
        if (space.isParked()) {
            reporter.takeBoundsFrom(search.best());
        }
        Team.run(search, model, options.seed(), lanes);
        return search.best();
    }

    /** The best plan under the problem's window, starting from a parked layout. */
    private Plan moveOn(int[] row, Budget rest) {
        reporter.improved(new int[][] {row});
        if (space.isFree() && !model.problem().hasFixedSensors()) {
            return toPlan(relocateFreely(row));
        }
        if (rest.isOver()) {
            return reporter.toPlan(new int[][] {row}, model.floorCost());
        }
        Search search = start(space, model.costs(), row, rest, reporter::improved);
        reporter.takeBoundsFrom(search.best());
        Team.run(search, model, options.seed(), lanes);
        return toPlan(search.best());
    }

    private Incumbent relocateFreely(int[] start) {
        int[][] rows = Rows.repeat(start, space.periods);
        AtomicInteger solved = new AtomicInteger();
        Threads.forEach(space.periods, threads, period -> {
            if (!budget.isOver()) {
                rows[period] = model.findBestRow(period).orElseThrow();
                solved.incrementAndGet();
            }
        });
        double cost = model.exactCosts().ofPlan(rows);
        Incumbent best = new Incumbent(rows, cost, model.floorCost(), reporter::improved);
        if (solved.get() == space.periods) {
            best.raiseBound(cost);
        }
        reporter.takeBoundsFrom(best);
        return best;
    }

    private Incumbent proven(int[][] rows, double cost, Consumer<int[][]> listener) {
        Incumbent best = new Incumbent(rows, cost, model.floorCost(), listener);
        best.raiseBound(cost);
        return best;
    }

    /** Parked, no single element can change alone; so the paper's move is made on the one row that all periods share. */
    private Search startWalk(Budget share) {
        return space.isParked()
                ? start(Space.parked(model.problem()), model.parkedCosts(), evenRow(), share, reporter::improved)
                : start(space, model.costs(), evenRow(), share, reporter::improved);
    }

    private Incumbent walk(Search search) {
        new PaperAnnealer(search, options.seed()).run();
        return search.best();
    }

    private Search start(Space searched, Costs costs, int[] row, Budget share, Consumer<int[][]> listener) {
        int[][] rows = Rows.repeat(row, searched.periods);
        Incumbent best = searched.hasOnePlan()
                ? proven(rows, exactParkedCost(row), listener)
                : new Incumbent(rows, costs.ofPlan(rows), model.floorCost(), listener);
        return new Search(searched, costs, best, share, reporter);
    }

    private Plan toPlan(Incumbent best) {
        int[][] rows = best.rows();
        return reporter.toPlan(
                rows.length == 1 ? rows : IdleMoves.remove(space, model.exactCosts(), rows), best.bound());
    }
}
