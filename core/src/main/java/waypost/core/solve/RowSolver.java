package waypost.core.solve;

/**
 * Solves one period alone, with a price for each sensor in each cell. It may put a row's cost too low, never too high.
 * Costs count in {@link #units}, above the period's {@link #offset}. An instance serves one thread.
 */
interface RowSolver {
    Units units();

    /** Valid once the period has been loaded. */
    double offset(int period);

    /** Turns to this period and these prices, [sensor][cell], and returns the least cost of a row. */
    int load(int period, int[][] prices);

    /**
     * Sets {@code out[c]} to the least cost of a row with this sensor in c. Call it for one sensor after another,
     * from the first; between calls, the prices of the sensor just done may be changed.
     */
    void fillMarginals(int sensor, int[] out);

    /**
     * Sets {@code out[c]}, for c in [from, to], to the least cost of a row that has the earlier sensors as in
     * {@code row} and this one in c.
     */
    void fillCompletions(int[] row, int sensor, int from, int to, int[] out);

    /** By how much it puts this whole row's cost too low. */
    int shortfall(int[] row);
}
