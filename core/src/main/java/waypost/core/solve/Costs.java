package waypost.core.solve;

/** Row costs as an annealer needs them; they may be rounded down. An instance serves one thread. */
interface Costs extends RowCosts {
    /**
     * Sets {@code out[c]}, for c from {@code low} to {@code high}, to the cost of adding a sensor there to the first
     * {@code count} of {@code row}, up to a constant for that row. Closed and taken cells get any value.
     */
    void fillInsertions(int period, int[] row, int count, int low, int high, float[] out);

    /** The same costs, with working space of their own. */
    Costs forAnotherThread();
}
