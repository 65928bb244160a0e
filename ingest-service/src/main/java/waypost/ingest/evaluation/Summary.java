package waypost.ingest.evaluation;

import org.jspecify.annotations.Nullable;
import waypost.ingest.refusal.Words;
import waypost.ingest.solve.Evaluation;

/** The advice, and the parts of the sentence, that lead a result. */
final class Summary {
    /** A smaller difference between two plans is within the noise of a few days' traffic. */
    private static final int TELLING_PERCENT = 3;

    private Summary() {}

    static String lead(int mobileSensors, int fixedSensors, double tripTimeS, double errorS) {
        String sensors = Words.count(mobileSensors, "mobile sensor")
                + (fixedSensors == 0 ? "" : " beside " + Words.count(fixedSensors, "fixed one"));
        String trip = tripTimeS < 90 ? Words.whole(tripTimeS) + "-second" : Words.whole(tripTimeS / 60) + "-minute";

        return "With " + sensors + ", section times on this " + trip + " trip are off by " + Words.seconds(errorS)
                + " s in all";
    }

    static String days(boolean heldOut, int dayCount) {
        if (heldOut) {
            return ", on " + Words.count(dayCount, "unseen day");
        }
        return dayCount == 1
                ? ", on the day that the plan was fitted to"
                : ", on the " + dayCount + " days that the plan was fitted to";
    }

    static String againstEvenSpacing(double errorS, double evenS) {
        long percent = percentLess(errorS, evenS);
        if (percent == 0) {
            return ": the same as with even spacing.";
        }
        return ": " + Words.whole(Math.abs(percent)) + "% " + (percent > 0 ? "less" : "more")
                + " than with even spacing.";
    }

    static String againstParked(double errorS, double parkedS, int moves, boolean heldOut, boolean weighsFlow) {
        long percent = percentLess(errorS, parkedS);
        if (percent <= -TELLING_PERCENT) {
            return " Parked at the best places, the sensors have " + percentLess(parkedS, errorS) + "% less error"
                    + (moves > 0 && !weighsFlow ? ", so moving them does not pay." : ".");
        }
        if (moves == 0) {
            return " No sensor has to move.";
        }
        if (percent < TELLING_PERCENT) {
            return " Parked at the best places, the sensors do as well.";
        }
        return " Moving them gives " + percent + "% less error than parking them at the best places"
                + (heldOut ? "." : ", but no unseen day has confirmed that.");
    }

    /** Speaks only where the mobile sensors are not worth their trouble. */
    static String againstExisting(double errorS, @Nullable Double existingS) {
        if (existingS == null || percentLess(errorS, existingS) >= TELLING_PERCENT) {
            return "";
        }
        long percent = percentLess(existingS, errorS);
        return " The existing fixed sensors alone "
                + (percent < TELLING_PERCENT ? "do as well." : "have " + percent + "% less error.");
    }

    static Evaluation.Advice advise(double errorS, Evaluation.Baselines baselines, int moves) {
        Double existingS = baselines.existingSensors();
        if (existingS != null && percentLess(Math.min(errorS, baselines.bestFixed()), existingS) < TELLING_PERCENT) {
            return Evaluation.Advice.EXISTING;
        }
        return moves > 0 && percentLess(errorS, baselines.bestFixed()) >= TELLING_PERCENT
                ? Evaluation.Advice.MOVE
                : Evaluation.Advice.PARK;
    }

    private static long percentLess(double errorS, double otherS) {
        // Errors that are both next to nothing are equal, whatever their ratio.
        return Math.round(100 * (otherS - errorS) / Math.max(otherS, 0.01));
    }
}
