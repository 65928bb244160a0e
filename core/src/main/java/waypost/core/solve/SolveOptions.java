package waypost.core.solve;

/**
 * How to search. It ends with whichever budget runs out first.
 *
 * @param seconds the budget in time, tables and ranges included; infinite only with a budget in steps
 * @param steps the budget in work, for all threads together. Unless time runs out first, the same steps, seed and
 *     threads give the same plan
 * @param threads the most threads to use; the caller's is one of them
 */
public record SolveOptions(SolverName solver, double seconds, long steps, long seed, int threads) {
    public static final long NO_STEP_LIMIT = Long.MAX_VALUE;

    public SolveOptions {
        if (!(seconds > 0 && (Double.isFinite(seconds) || steps != NO_STEP_LIMIT))) {
            throw new IllegalArgumentException("seconds is " + seconds + "; use a number above 0.");
        }
        if (steps < 1) {
            throw new IllegalArgumentException("steps is " + steps + "; use 1 or more.");
        }
        if (threads < 1) {
            throw new IllegalArgumentException("threads is " + threads + "; use 1 or more.");
        }
    }

    public SolveOptions(SolverName solver, double seconds, long seed, int threads) {
        this(solver, seconds, NO_STEP_LIMIT, seed, threads);
    }

    public static SolveOptions ofSteps(SolverName solver, long steps, long seed, int threads) {
        return new SolveOptions(solver, Double.POSITIVE_INFINITY, steps, seed, threads);
    }
}
