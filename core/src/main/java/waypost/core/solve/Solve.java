package waypost.core.solve;

import waypost.core.plan.MoveCheck;
import waypost.core.plan.Plan;
import waypost.core.problem.Problem;
import waypost.core.score.Scorer;
import waypost.core.solve.Planner.Watcher;

/** One call of a solver: shares out the budget among parking, choosing how much to move, and moving. */
final class Solve {
    /** Parked layouts are few, so their search needs little of the budget. */
    private static final double PARKED_SHARE = 0.15;
    /** The most that cross-validation may take of what is left then. It mostly needs far less. */
    private static final double CHECK_SHARE = 0.6;
    /** Up to this many cells squared times periods and samples, the ranges take a moment and are always finished. */
    private static final double BRIEF_RANGES = 4e7;
    /** Exact ranges are worth being a little late for. */
    private static final double RANGES_GRACE_S = 0.4;

    private final Problem problem;
    private final SolveOptions options;
    private final int threads;
    private final Budget budget;
    private final Model model;
    private final Space space;
    private final Planner planner;
    private final Reporter reporter;

    Solve(Problem problem, SolveOptions options, SolveMonitor monitor) {
        this.problem = problem;
        this.options = options;
        budget = new Budget(options, monitor);
        threads = Math.min(options.threads(), Runtime.getRuntime().availableProcessors());
        space = Space.of(problem);
        boolean brief = (double) space.cells * space.cells * space.periods * space.samples <= BRIEF_RANGES;
        model = Model.of(
                Scorer.of(problem), threads, Model.TABLE_BYTES, () -> !brief && budget.isOverBy(RANGES_GRACE_S));
        // A repeatable plan must not depend on the machine's cores.
        planner = new Planner(model, options.seed(), budget.countsSteps() ? options.threads() : threads, true);
        reporter = new Reporter(model, space, budget, monitor);
    }

    Plan plan() {
        if (model.ranges().isEstimated()) {
            return guess();
        }
        if (options.solver() == SolverName.PAPER) {
            return walk(planner.startWalk(budget, reporter));
        }
        if (space.isParked() || space.weighsMoves() || choosesMoveCost()) {
            return planAndParked().plan();
        }
        int[] start = planner.findStart();
        reporter.improved(new int[][] {start});
        return toPlan(
                space, planner.move(space, Rows.repeat(start, space.periods), model.floorCost(), budget, reporter));
    }

    PlanPair planAndParked() {
        if (model.ranges().isEstimated()) {
            Plan guess = guess();
            return pair(guess, guess);
        }
        if (options.solver() == SolverName.PAPER) {
            Search walk = planner.startWalk(budget.rest(PARKED_SHARE), reporter);
            Plan parked = toPlan(space, planner.park(budget.share(PARKED_SHARE), Watcher.NONE));
            return pair(walk(walk), parked);
        }
        if (space.isParked()) {
            Plan plan = toPlan(space, planner.park(budget, reporter));
            return pair(plan, plan);
        }
        Incumbent parked = planner.park(budget.share(PARKED_SHARE), reporter);
        Plan parkedPlan = toPlan(space, parked);
        Budget rest = budget.rest(PARKED_SHARE);
        if (!choosesMoveCost()) {
            return pair(moveOn(space, parked, parkedPlan, rest), parkedPlan);
        }
        MoveCheck check = new CrossValidation(model, options.seed(), threads)
                .run(parkedPlan.errorS(), rest.share(CHECK_SHARE), reporter);
        Double moveCostS = check.moveCostS();
        if (moveCostS == null) {
            reporter.settle(space, check);
            Incumbent best = parked.isProven()
                    ? parked
                    : planner.parkFrom(parked.rows(), parked.bound(), rest.rest(CHECK_SHARE), reporter);
            return pair(reporter.toPlan(best.rows(), model.floorCost(), best.netBound()), toPlan(space, best));
        }
        Space priced = Space.of(problem, moveCostS);
        reporter.settle(priced, check);
        return pair(moveOn(priced, parked, parkedPlan, rest.rest(CHECK_SHARE)), parkedPlan);
    }

    private boolean choosesMoveCost() {
        return problem.moveTerms().costS() == null && !space.hasOnePlan();
    }

    private Plan moveOn(Space searched, Incumbent parked, Plan parkedPlan, Budget rest) {
        int[][] start = Rows.repeat(parked.rows()[0], space.periods);
        Incumbent best = planner.move(searched, start, parked.bound(), rest, reporter);
        Plan plan = toPlan(searched, best);
        // Moving has to gain something by the true score, not only by the search's rounded tables.
        return plan.value() < parkedPlan.value() ? plan : reporter.toPlan(parked.rows(), best.bound(), best.netBound());
    }

    private PlanPair pair(Plan plan, Plan parked) {
        return new PlanPair(plan, parked, model.ranges().total());
    }

    /** The answer when there was no time even for the ranges. */
    private Plan guess() {
        if (choosesMoveCost() && !space.isParked() && options.solver() != SolverName.PAPER) {
            reporter.settle(space, MoveCheck.notMade(MoveCheck.Outcome.OUT_OF_TIME));
        }
        return reporter.toPlan(new int[][] {planner.findStart()}, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);
    }

    private Plan walk(Search search) {
        new PaperAnnealer(search, options.seed()).run();
        return toPlan(space, search.best());
    }

    private Plan toPlan(Space searched, Incumbent best) {
        int[][] rows = best.rows();
        // A ruled search counts its moves, and so makes no idle ones.
        boolean mayIdle = rows.length > 1 && !searched.isRuled();
        return reporter.toPlan(
                mayIdle ? IdleMoves.remove(searched, model.exactNetCosts(), rows) : rows,
                best.bound(),
                best.netBound());
    }
}
