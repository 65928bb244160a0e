package waypost.optimizer.search;

import waypost.core.problem.InvalidProblemException;

/** Puts whatever ended a solve into one line for a planner. */
public final class Failures {
    private Failures() {}

    public static String describe(Throwable failure) {
        // A search thread's failure arrives wrapped.
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof InvalidProblemException) {
                return String.valueOf(cause.getMessage());
            }
            if (cause instanceof OutOfMemoryError) {
                return "The problem does not fit in the optimizer's "
                        + (Runtime.getRuntime().maxMemory() >> 20)
                        + " MB of memory. Use longer cells, longer periods or fewer days, or give it more memory.";
            }
        }
        return "The optimizer failed (" + failure + "). Try again; if it recurs, report it with the problem file.";
    }
}
