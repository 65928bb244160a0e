package waypost.ingest.solve;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import waypost.core.plan.Net;
import waypost.core.plan.Plan;
import waypost.core.score.Ranges;

@Schema(description = "How near a plan is proven to be to the best one, on the data that it was fitted to")
public record Proof(
        @Schema(
                description =
                        "The most that any plan can gain, in seconds of error per period or, where more than error counts, their worth; null if that cannot be said")
        @Nullable
        Double gapSPerPeriod,

        @Schema(description = "The same in a planner's words")
        String summary) {
    /** Rounding up keeps the claim true. */
    private static final MathContext TWO_DIGITS_UP = new MathContext(2, RoundingMode.CEILING);

    static Proof of(Plan plan, Ranges ranges, double flowWeight) {
        if (plan.estimated()) {
            return new Proof(null, "Unknown: the search ended before it had read the whole road. Give it more time.");
        }
        Net net = plan.net();
        boolean parked = net != null && net.moveCostS() == null;
        String rivals = parked ? "parked layout" : "plan";
        if (net == null ? plan.optimal() : net.optimal()) {
            return new Proof(0.0, "Proven the best possible " + rivals + " for the data that it was fitted to.");
        }
        // Where only moves have a price, the paper's bound says more: how much error any number of them could save.
        boolean byNet = net != null && (parked || net.errorS() != plan.errorS());
        Double bound = net != null && byNet ? net.lowerBound() : plan.lowerBound();
        if (bound == null) {
            return new Proof(null, "Unknown: this plan moves sensors, and only parked layouts were searched.");
        }
        double gap = (byNet ? plan.value() : plan.objective()) - bound;
        if (ranges.errorScale() == 0) {
            return new Proof(null, "No " + rivals + " can beat its objective by more than " + show(gap) + ".");
        }
        double gapS = gap / ranges.errorScale();
        double perPeriodS = gapS / plan.cells().length;
        if (flowWeight * ranges.flowScale() > 0) {
            return new Proof(
                    perPeriodS,
                    "On the data that it was fitted to, and with traffic weighed in, no " + rivals
                            + " can gain more than the worth of " + show(perPeriodS) + " s of error per period.");
        }
        double errorS = net == null ? plan.errorS() : net.errorS();
        return new Proof(
                perPeriodS,
                "On the data that it was fitted to, no " + rivals + " can cut the error by more than "
                        + show(perPeriodS) + " s per period, or " + show(Math.min(100, 100 * gapS / errorS)) + "%.");
    }

    private static String show(double value) {
        return BigDecimal.valueOf(value)
                .round(TWO_DIGITS_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
