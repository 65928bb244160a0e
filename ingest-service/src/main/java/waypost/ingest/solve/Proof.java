package waypost.ingest.solve;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import waypost.core.plan.Plan;
import waypost.core.score.Ranges;

/**
 * How near a plan is proven to be to the best one, on the data that it was fitted to.
 *
 * @param gapSPerPeriod the most that any plan can gain, in seconds of error per period or, where traffic counts too,
 *     their worth; null if that cannot be said
 * @param summary the same in a planner's words
 */
public record Proof(@Nullable Double gapSPerPeriod, String summary) {
    /** Rounding up keeps the claim true. */
    private static final MathContext TWO_DIGITS_UP = new MathContext(2, RoundingMode.CEILING);

    static Proof of(Plan plan, Ranges ranges, double flowWeight) {
        Double bound = plan.lowerBound();
        if (plan.estimated() || bound == null) {
            return new Proof(null, "Unknown: the search ended before it had read the whole road. Give it more time.");
        }
        if (plan.optimal()) {
            return new Proof(0.0, "Proven the best possible plan for the data that it was fitted to.");
        }
        double gap = plan.objective() - bound;
        if (ranges.errorScale() == 0) {
            return new Proof(null, "No plan can beat its objective by more than " + show(gap) + ".");
        }
        double gapS = gap / ranges.errorScale();
        double perPeriodS = gapS / plan.cells().length;
        if (flowWeight * ranges.flowScale() > 0) {
            return new Proof(
                    perPeriodS,
                    "On the data that it was fitted to, and with traffic weighed in, no plan can gain more than the worth of "
                            + show(perPeriodS) + " s of error per period.");
        }
        return new Proof(
                perPeriodS,
                "On the data that it was fitted to, no plan can cut the error by more than " + show(perPeriodS)
                        + " s per period, or " + show(Math.min(100, 100 * gapS / plan.errorS())) + "%.");
    }

    private static String show(double value) {
        return BigDecimal.valueOf(value)
                .round(TWO_DIGITS_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
