package waypost.core.solve;

/**
 * How to search.
 *
 * @param seconds the budget, tables and ranges included
 * @param threads the most threads to use; the caller's is one of them
 */
public record SolveOptions(SolverName solver, double seconds, long seed, int threads) {
    public SolveOptions {
        if (!(seconds > 0 && Double.isFinite(seconds))) {
            throw new IllegalArgumentException("seconds is " + seconds + "; use a number above 0.");
        }
        if (threads < 1) {
            throw new IllegalArgumentException("threads is " + threads + "; use 1 or more.");
        }
    }
}
