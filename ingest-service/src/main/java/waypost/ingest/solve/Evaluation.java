package waypost.ingest.solve;

import org.jspecify.annotations.Nullable;

/**
 * A plan's expected error in seconds per period: on the test days, or on the fit days when {@code heldOut} is false.
 *
 * @param tripTimeS the mean true time over the whole corridor on those days
 * @param moves how often any sensor changes its cell
 * @param summary the result in a planner's words
 */
public record Evaluation(
        boolean heldOut,
        int dayCount,
        double errorSPerPeriod,
        double tripTimeS,
        int moves,
        Baselines baselines,
        String summary) {

    /** The same error for the same sensors spaced evenly, for them parked at their best, and for the fixed ones alone. */
    public record Baselines(
            double evenSpacing, double bestFixed, @Nullable Double existingSensors) {}
}
