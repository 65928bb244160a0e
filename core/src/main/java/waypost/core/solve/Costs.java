package waypost.core.solve;

/**
 * The objective as a search sees it: a sum over periods, plus a constant. A row holds the cells of one period's
 * sensors, counted from 0, in rising order. An instance serves one thread.
 */
interface Costs {
    double ofRow(int period, int[] row);

    /**
     * Sets {@code out[c]}, for c from {@code low} to {@code high}, to the cost of adding a sensor there to the first
     * {@code count} of {@code row}, up to a constant for that row. Closed and taken cells get any value.
     */
    void fillInsertions(int period, int[] row, int count, int low, int high, float[] out);

    /** The same costs, with working space of their own. */
    Costs forAnotherThread();

    default double ofPlan(int[][] rows) {
        double cost = 0;
        for (int period = 0; period < rows.length; period++) {
            cost += ofRow(period, rows[period]);
        }
        return cost;
    }
}
