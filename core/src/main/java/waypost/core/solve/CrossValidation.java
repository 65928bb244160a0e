package waypost.core.solve;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import waypost.core.parallel.Threads;
import waypost.core.plan.MoveCheck;
import waypost.core.plan.MoveCheck.Candidate;
import waypost.core.plan.MoveCheck.Outcome;
import waypost.core.plan.Routes;
import waypost.core.problem.Problem;
import waypost.core.problem.Sample;
import waypost.core.score.Losses;
import waypost.core.score.Scorer;
import waypost.core.score.Totals;
import waypost.core.solve.Planner.Watcher;

/**
 * Chooses what a move must save. Each fold of the samples is scored by plans made on the others: one parked, and one
 * for each of a few costs. Parking wins unless the best clearly beats it. Else the simplest moving candidate within one
 * standard error of the best wins (Breiman et al. 1984).
 */
final class CrossValidation {
    private static final int MOST_FOLDS = 5;
    private static final int FEWEST_FOLDS = 2;
    /** As multiples of the parked layout's error per sensor and period. */
    private static final double[] COST_FACTORS = {2, 0.5, 0.12, 0};

    /** The best of several candidates often leads by one standard error through luck alone. */
    private static final double CLEAR_STANDARD_ERRORS = 2;
    /** Of the parked layout's error. A smaller gain is not worth a crew's time, however sure. */
    private static final double CLEAR_SHARE = 0.03;

    private static final MathContext COST_DIGITS = new MathContext(2);
    /** A search's effort depends on the problem's size alone, so that with time enough the choice is repeatable. */
    private static final int STEPS_PER_SENSOR_PERIOD_AND_CELL = 4;
    /** Keeps the last fold from ending on the deadline, which would void it. */
    private static final double TIME_SHARE = 0.9;

    private final Model model;
    private final Problem problem;
    private final long seed;
    private final int threads;
    private final int folds;

    /** One candidate's plan for one fold, with its cost and net error on each sample held back. */
    private record Trial(double[] costs, double[] errorsS, int moves) {}

    /** Days differ far more than plans do, so the standard error is that of the differences, day by day. */
    private record Lead(double mean, double standardError) {
        static Lead of(Trial leader, Trial other) {
            int days = leader.costs.length;
            double[] leads = IntStream.range(0, days)
                    .mapToDouble(i -> other.costs[i] - leader.costs[i])
                    .toArray();
            double mean = CrossValidation.mean(leads);
            double squares = DoubleStream.of(leads)
                    .map(lead -> (lead - mean) * (lead - mean))
                    .sum();
            return new Lead(mean, Math.sqrt(squares / (days - 1) / days));
        }

        boolean isWithin(double standardErrors) {
            return mean <= standardErrors * standardError + Incumbent.TIE;
        }
    }

    CrossValidation(Model model, long seed, int threads) {
        this.model = model;
        this.seed = seed;
        this.threads = threads;
        problem = model.problem();
        folds = Math.min(MOST_FOLDS, problem.samples().size());
    }

    MoveCheck run(double parkedErrorS, Budget budget, Watcher watcher) {
        if (folds < FEWEST_FOLDS) {
            return MoveCheck.notMade(Outcome.ONE_SAMPLE);
        }
        double unitS = parkedErrorS / problem.periodCount() / problem.mobileSensors();
        double[] costsS = DoubleStream.of(COST_FACTORS)
                .map(factor ->
                        BigDecimal.valueOf(factor * unitS).round(COST_DIGITS).doubleValue())
                .distinct()
                .toArray();
        ConcurrentSkipListMap<Integer, List<Trial>> finished = new ConcurrentSkipListMap<>();
        Threads.forEach(folds, threads, fold -> {
            watcher.reportIfDue();
            List<Trial> trials = budget.isOver() ? List.of() : tryFold(fold, costsS, budget);
            if (!budget.isOver()) {
                finished.put(fold, trials);
            }
        });
        return finished.size() < FEWEST_FOLDS
                ? MoveCheck.notMade(Outcome.OUT_OF_TIME)
                : choose(List.copyOf(finished.values()), costsS);
    }

    /** The parked candidate first. Each later plan starts from the one before it. */
    private List<Trial> tryFold(int fold, double[] costsS, Budget whole) {
        // Neighbouring days are alike, so a fold is a run of them.
        List<Sample> fitted = new ArrayList<>(problem.samples());
        List<Sample> run = fitted.subList(fold * fitted.size() / folds, (fold + 1) * fitted.size() / folds);
        List<Scorer> heldBack =
                run.stream().map(sample -> scorerOf(List.of(sample))).toList();
        run.clear();
        Model part = Model.of(scorerOf(fitted), 1, Model.TABLE_BYTES / MOST_FOLDS, whole::isOver);
        if (part.ranges().isEstimated()) {
            return List.of();
        }
        int turnsLeft = (folds - fold + threads - 1) / threads;
        Budget time = whole.share(TIME_SHARE / turnsLeft);
        int searches = costsS.length + 1;
        long size = (long) problem.mobileSensors() * problem.periodCount() * problem.cellCount();
        long steps = Math.min(STEPS_PER_SENSOR_PERIOD_AND_CELL * size, whole.steps() / folds / searches);
        Planner planner = new Planner(part, seed + fold, 1, false);
        Incumbent parked = planner.park(time.share(1.0 / searches).withSteps(steps), Watcher.NONE);
        int[][] routes = Rows.repeat(parked.rows()[0], problem.periodCount());
        List<Trial> trials = new ArrayList<>(List.of(score(routes, heldBack)));
        for (double costS : costsS) {
            Space space = Space.of(part.problem(), costS);
            Budget budget = time.share(1.0 / (searches - trials.size())).withSteps(steps);
            routes = space.toRoutes(
                    planner.move(space, routes, parked.bound(), budget, Watcher.NONE)
                            .rows(),
                    space.periods);
            trials.add(score(routes, heldBack));
        }
        return trials;
    }

    private Scorer scorerOf(List<Sample> samples) {
        return Scorer.of(problem.toBuilder().samples(samples).build());
    }

    /** The cost of a move only holds the search back, so it is no part of the score. */
    private Trial score(int[][] routes, List<Scorer> heldBack) {
        int[][] cells = Arrays.stream(routes).map(Rows::fromOne).toArray(int[][]::new);
        Trial trial = new Trial(new double[heldBack.size()], new double[heldBack.size()], Routes.countMoves(cells));
        for (int i = 0; i < heldBack.size(); i++) {
            Totals totals = heldBack.get(i).totals(cells);
            trial.errorsS[i] = totals.errorS() + new Losses(heldBack.get(i)).totalS(cells);
            trial.costs[i] = model.weights().cost(trial.errorsS[i], totals.flow());
        }
        return trial;
    }

    private MoveCheck choose(List<List<Trial>> byFold, double[] costsS) {
        List<Trial> pooled = IntStream.rangeClosed(0, costsS.length)
                .mapToObj(candidate -> pool(
                        byFold.stream().map(trials -> trials.get(candidate)).toList()))
                .toList();
        Trial best = pooled.stream()
                .min(Comparator.comparingDouble(trial -> mean(trial.costs)))
                .orElseThrow();
        int chosen = beatsParking(best, pooled.get(0))
                ? IntStream.range(1, pooled.size())
                        .filter(i -> Lead.of(best, pooled.get(i)).isWithin(1))
                        .findFirst()
                        .orElseThrow()
                : 0;
        List<Candidate> candidates = new ArrayList<>();
        for (int i = 0; i < pooled.size(); i++) {
            Trial trial = pooled.get(i);
            double moves = (double) trial.moves / byFold.size();
            candidates.add(new Candidate(
                    i == 0 ? null : Double.valueOf(costsS[i - 1]), mean(trial.errorsS), moves, i == chosen));
        }
        return new MoveCheck(Outcome.CHECKED, byFold.size(), candidates);
    }

    private static Trial pool(List<Trial> trials) {
        return new Trial(
                trials.stream()
                        .flatMapToDouble(trial -> DoubleStream.of(trial.costs))
                        .toArray(),
                trials.stream()
                        .flatMapToDouble(trial -> DoubleStream.of(trial.errorsS))
                        .toArray(),
                trials.stream().mapToInt(Trial::moves).sum());
    }

    private boolean beatsParking(Trial best, Trial parked) {
        Lead lead = Lead.of(best, parked);
        return !lead.isWithin(CLEAR_STANDARD_ERRORS)
                && lead.mean >= model.weights().cost(CLEAR_SHARE * mean(parked.errorsS), 0);
    }

    private static double mean(double[] values) {
        return DoubleStream.of(values).average().orElseThrow();
    }
}
