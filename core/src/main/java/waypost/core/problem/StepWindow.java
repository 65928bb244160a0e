package waypost.core.problem;

import org.jspecify.annotations.Nullable;

/** How many cells a sensor may step between two periods; null is no limit. It generalises rule (9). */
public record StepWindow(
        @Nullable Integer minStep, @Nullable Integer maxStep) {
    /** The paper's rule: stay or move forward. */
    public static final StepWindow FORWARD = new StepWindow(0, null);

    public static final StepWindow PARKED = new StepWindow(0, 0);
    public static final StepWindow FREE = new StepWindow(null, null);

    public StepWindow {
        if (minStep != null && minStep > 0) {
            throw new InvalidProblemException(
                    "minStep",
                    "minStep is " + minStep + ", but a sensor may always stay; use 0 or less, or null for no limit.");
        }
        if (maxStep != null && maxStep < 0) {
            throw new InvalidProblemException(
                    "maxStep",
                    "maxStep is " + maxStep + ", but a sensor may always stay; use 0 or more, or null for no limit.");
        }
    }

    /** The most cells that a sensor can go back on a road of this many cells. */
    public int reachBack(int cellCount) {
        return minStep == null ? cellCount - 1 : -Math.max(minStep, 1 - cellCount);
    }

    /** The most cells that a sensor can go forward on a road of this many cells. */
    public int reachAhead(int cellCount) {
        return maxStep == null ? cellCount - 1 : Math.min(maxStep, cellCount - 1);
    }
}
