package waypost.core.problem;

import org.jspecify.annotations.Nullable;

/**
 * What a move asks of the crew and of the plan.
 *
 * @param costS the seconds of error, summed over the periods, that a move must save; null leaves the solver to choose
 *     it by cross-validation over the samples
 * @param minStayPeriods the least that a sensor stays anywhere, its first and last place included
 * @param lossShare the share of a period for which a sensor that has just moved gives no readings
 */
public record MoveTerms(@Nullable Double costS, int minStayPeriods, double lossShare) {
    /** The paper's: a move is instant and costs nothing. */
    public static final MoveTerms FREE = new MoveTerms(0.0, 1, 0);

    private static final double DEAREST_S = 1e9;

    public MoveTerms {
        if (costS != null && !(costS >= 0 && costS <= DEAREST_S)) {
            throw ProblemChecks.fault(
                    "moveCostS", costS, "use 0 to 1e9 seconds, or null to have it chosen by cross-validation");
        }
        if (minStayPeriods < 1) {
            throw ProblemChecks.fault("minStayPeriods", minStayPeriods, "use 1 or more");
        }
        if (!(lossShare >= 0 && lossShare <= 1)) {
            throw ProblemChecks.fault("moveLossShare", lossShare, "use a share of one period, from 0 to 1");
        }
    }

    public MoveTerms withCostS(@Nullable Double newCostS) {
        return new MoveTerms(newCostS, minStayPeriods, lossShare);
    }

    /** Whether a move can cost anything. */
    public boolean isPriced() {
        return costS == null || costS > 0 || lossShare > 0;
    }
}
