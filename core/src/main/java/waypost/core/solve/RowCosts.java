package waypost.core.solve;

/** The objective as a sum over periods, plus a constant. A row holds one period's cells, from 0, in rising order. */
interface RowCosts {
    double ofRow(int period, int[] row);

    /** How much more {@code newRow} costs than {@code row}, which it mostly resembles. */
    default double rise(int period, int[] row, double rowCost, int[] newRow) {
        return ofRow(period, newRow) - rowCost;
    }

    default double ofPlan(int[][] rows) {
        double cost = 0;
        for (int period = 0; period < rows.length; period++) {
            cost += ofRow(period, rows[period]);
        }
        return cost;
    }
}
