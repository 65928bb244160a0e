package waypost.core.solve;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row that some good plan held in some period. */
final class PooledRow {
    final int period;
    final int[] cells;
    final double cost;
    final long key;

    /** Working values of a splice: the cheapest way here from one end of time, this row included. */
    double pathCost;

    @Nullable
    PooledRow pathPrevious;

    /** The cost of the best plan through this row. */
    double planCost;

    PooledRow(int period, int[] cells, double cost) {
        this.period = period;
        this.cells = cells.clone();
        this.cost = cost;
        key = Hashes.of(period, cells, 0, cells.length);
    }

    static List<PooledRow> listOf(int[][] plan, RowCosts costs) {
        List<PooledRow> rows = new ArrayList<>();
        for (int t = 0; t < plan.length; t++) {
            rows.add(new PooledRow(t, plan[t], costs.ofRow(t, plan[t])));
        }
        return rows;
    }
}
