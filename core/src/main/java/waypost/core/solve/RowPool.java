package waypost.core.solve;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Splicing: keeps the rows of the good plans seen, per period, and finds the cheapest legal path through them. That
 * joins the best stretches of plans from different reheats and threads.
 */
final class RowPool {
    private static final Comparator<PooledRow> BY_PLAN = (a, b) -> Double.compare(a.planCost, b.planCost);
    private static final int FEWEST_ROWS_PER_PERIOD = 8;
    private static final int MOST_ROWS_PER_PERIOD = 300;
    private static final int MOST_BYTES = 16 << 20;
    private static final int WORK_PER_ROW = 300;
    private static final int OVERHEAD_BYTES_PER_ROW = 128;

    private final Search search;
    private final Space space;
    private final int rowsPerPeriod;
    private final Splice splice;
    private final Queue<List<PooledRow>> arrivals = new ConcurrentLinkedQueue<>();
    private final AtomicBoolean splicing = new AtomicBoolean();

    RowPool(Search search) {
        this.search = search;
        space = search.space();
        int fitting = MOST_BYTES / space.periods / (Integer.BYTES * space.sensors + OVERHEAD_BYTES_PER_ROW);
        rowsPerPeriod = Math.max(FEWEST_ROWS_PER_PERIOD, Math.min(MOST_ROWS_PER_PERIOD, fitting));
        splice = new Splice(search);
    }

    /** How many rows it holds before it drops the least promising. */
    int capacity() {
        return rowsPerPeriod * space.periods;
    }

    /** The rows wait for the next splice. */
    void add(List<PooledRow> rows) {
        arrivals.add(rows);
    }

    /** Needs the rows of a whole plan to have been added. Does nothing if another thread is at it. Returns its work. */
    long splice() {
        if (!splicing.compareAndSet(false, true)) {
            return 0;
        }
        admitArrivals();
        long work = (long) WORK_PER_ROW * splice.keys.size();
        offerCheapestPath();
        splicing.set(false);
        return work;
    }

    private void admitArrivals() {
        for (List<PooledRow> rows = arrivals.poll(); rows != null; rows = arrivals.poll()) {
            rows.forEach(splice::add);
        }
    }

    private void offerCheapestPath() {
        List<PooledRow> path = splice.listCheapestPath();
        if (path.isEmpty()) {
            return;
        }
        int[][] plan = new int[space.periods][];
        path.forEach(row -> plan[row.period] = row.cells);
        search.best().offer(plan, path.get(0).pathCost);
        if (splice.keys.size() > capacity()) {
            evict();
        }
    }

    /** Keeps, in each period, the half whose best plans are cheapest. */
    private void evict() {
        for (List<PooledRow> rows : splice.periods) {
            for (PooledRow row : rows) {
                row.planCost = row.pathCost - row.cost;
            }
        }
        if (!splice.sweepBack()) {
            return;
        }
        int[][] best = search.best().rows();
        for (List<PooledRow> rows : splice.periods) {
            for (PooledRow row : rows) {
                row.planCost = Arrays.equals(row.cells, best[row.period])
                        ? Double.NEGATIVE_INFINITY
                        : row.planCost + row.pathCost;
            }
            rows.sort(BY_PLAN);
            while (rows.size() > rowsPerPeriod / 2) {
                splice.keys.remove(rows.remove(rows.size() - 1).key);
            }
        }
    }
}
