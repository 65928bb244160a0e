package waypost.core.plan;

import org.jspecify.annotations.Nullable;
import waypost.core.score.Losses;
import waypost.core.score.Ranges;
import waypost.core.score.Scorer;
import waypost.core.score.Totals;

/** Makes legal cells into a plan, scored from the definitions. With {@code estimated} ranges it states no bound. */
public record Appraiser(Scorer scorer, Ranges ranges, boolean estimated) {
    /** Objectives that no legal plan beats, the paper's and the net one; null where none is known. */
    public record Bounds(@Nullable Double paper, @Nullable Double net) {}

    /** {@code moveCostS} is as in {@link Net}. */
    public Plan appraise(
            int[][] cells, Bounds bounds, @Nullable Double moveCostS, @Nullable MoveCheck check, double solveSeconds) {
        Totals totals = scorer.asInPaper().totals(cells);
        double objective = objective(totals);
        Double bound = cap(bounds.paper, objective);
        return new Plan(
                cells,
                objective,
                totals.errorS(),
                totals.flow(),
                bound,
                isOptimal(objective, bound),
                solveSeconds,
                estimated,
                scorer.problem().hasNetObjective() ? net(cells, moveCostS, bounds.net) : null,
                check);
    }

    public double objective(Totals totals) {
        return ranges.objective(totals, scorer.problem().flowWeight());
    }

    private Net net(int[][] cells, @Nullable Double moveCostS, @Nullable Double lowerBound) {
        Totals totals = scorer.totals(cells);
        double errorS = totals.errorS() + new Losses(scorer).totalS(cells);
        int moves = Routes.countMoves(cells);
        double objective = objective(new Totals(errorS + (moveCostS == null ? 0 : moves * moveCostS), totals.flow()));
        // Where moves were ruled out, the bound is among parked layouts.
        Double bound = moveCostS == null && moves > 0 ? null : cap(lowerBound, objective);
        return new Net(objective, errorS, moves, moveCostS, bound, isOptimal(objective, bound));
    }

    /** Rounding must not put a bound above a plan that exists. */
    private @Nullable Double cap(@Nullable Double bound, double objective) {
        return estimated || bound == null ? null : Double.valueOf(Math.min(objective, bound));
    }

    private static boolean isOptimal(double objective, @Nullable Double bound) {
        return bound != null && objective - bound <= Plan.OPTIMAL_GAP;
    }
}
