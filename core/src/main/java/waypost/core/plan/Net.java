package waypost.core.plan;

import org.jspecify.annotations.Nullable;

/**
 * What a plan is worth once all that the paper leaves out is counted. Where a problem asks for any of that, this is
 * what the solver minimises.
 *
 * @param objective equation (24) with {@code errorS} plus the cost of the moves as its error
 * @param errorS under the problem's fusion, with what failures and time spent moving add
 * @param moveCostS the cost of one move; null if cross-validation ruled moves out
 * @param lowerBound a proof that no legal plan has a lower net objective, or null
 */
public record Net(
        double objective,
        double errorS,
        int moves,
        @Nullable Double moveCostS,
        @Nullable Double lowerBound,
        boolean optimal) {}
