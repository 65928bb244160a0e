package waypost.core.plan;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Where the mobile sensors stand, and what that scores.
 *
 * @param cells [period][sensor], counted from 1; a column is one sensor's route. Not copied: leave it unchanged
 * @param lowerBound a proof that no legal plan has a lower objective, or null
 * @param optimal whether the bound lies within {@link #OPTIMAL_GAP} of the objective
 * @param solveSeconds from the parsed problem to this plan
 * @param estimated whether time ran out before the ranges were known, which makes the objective, and nothing else, an
 *     estimate
 * @param net null where the problem asks for nothing beyond the paper's objective
 * @param moveCheck null unless the problem left the cost of a move to the solver
 */
public record Plan(
        int[][] cells,
        double objective,
        double errorS,
        double flow,
        @Nullable Double lowerBound,
        boolean optimal,
        double solveSeconds,
        boolean estimated,
        @Nullable Net net,
        @Nullable MoveCheck moveCheck) {
    public static final double OPTIMAL_GAP = 1e-5;

    public Plan(
            int[][] cells,
            double objective,
            double errorS,
            double flow,
            @Nullable Double lowerBound,
            boolean optimal,
            double solveSeconds) {
        this(cells, objective, errorS, flow, lowerBound, optimal, solveSeconds, false, null, null);
    }

    /** What the solver minimised, by which two plans for one problem compare. */
    public double value() {
        return net == null ? objective : net.objective();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Plan plan && Arrays.deepEquals(parts(), plan.parts());
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(parts());
    }

    @Override
    public String toString() {
        return "Plan" + Arrays.deepToString(parts());
    }

    private @Nullable Object[] parts() {
        return new @Nullable Object[] {
            cells, objective, errorS, flow, lowerBound, optimal, solveSeconds, estimated, net, moveCheck
        };
    }
}
