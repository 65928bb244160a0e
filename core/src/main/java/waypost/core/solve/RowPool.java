package waypost.core.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Splicing: keeps the rows of the good plans seen, per period, and finds the cheapest legal path through them. That
 * joins the best stretches of plans from different reheats and threads.
 */
final class RowPool {
    private static final Comparator<PooledRow> BY_PATH = (a, b) -> Double.compare(a.pathCost, b.pathCost);
    private static final Comparator<PooledRow> BY_PLAN = (a, b) -> Double.compare(a.planCost, b.planCost);
    private static final int FEWEST_ROWS_PER_PERIOD = 8;
    private static final int MOST_ROWS_PER_PERIOD = 1000;
    private static final int MOST_BYTES = 16 << 20;
    private static final int OVERHEAD_BYTES_PER_ROW = 128;

    private final Search search;
    private final Space space;
    private final int rowsPerPeriod;
    private final List<List<PooledRow>> periods = new ArrayList<>();
    private final Set<Long> keys = new HashSet<>();
    private final Queue<List<PooledRow>> arrivals = new ConcurrentLinkedQueue<>();
    private final AtomicBoolean splicing = new AtomicBoolean();

    RowPool(Search search) {
        this.search = search;
        space = search.space();
        int fitting = MOST_BYTES / space.periods / (Integer.BYTES * space.sensors + OVERHEAD_BYTES_PER_ROW);
        rowsPerPeriod = Math.max(FEWEST_ROWS_PER_PERIOD, Math.min(MOST_ROWS_PER_PERIOD, fitting));
        for (int t = 0; t < space.periods; t++) {
            periods.add(new ArrayList<>());
        }
    }

    /** How many rows it holds before it drops the least promising. */
    int capacity() {
        return rowsPerPeriod * space.periods;
    }

    /** Takes rows that include a whole plan, and splices. If another thread is at it, they wait their turn. */
    void addAndSplice(List<PooledRow> rows) {
        arrivals.add(rows);
        if (splicing.compareAndSet(false, true)) {
            admitArrivals();
            splice();
            splicing.set(false);
        }
    }

    private void admitArrivals() {
        for (List<PooledRow> rows = arrivals.poll(); rows != null; rows = arrivals.poll()) {
            for (PooledRow row : rows) {
                if (keys.add(row.key)) {
                    periods.get(row.period).add(row);
                }
            }
        }
    }

    private void splice() {
        if (!sweep(0, 1, space.ahead, space.back)) {
            return;
        }
        int[][] plan = new int[space.periods][];
        PooledRow end = periods.get(space.periods - 1).get(0);
        for (PooledRow row = end; row != null; row = row.pathPrevious) {
            plan[row.period] = row.cells;
        }
        search.best().offer(plan, end.pathCost);
        if (keys.size() > capacity()) {
            evict();
        }
    }

    /** Keeps, in each period, the half whose best plans are cheapest. */
    private void evict() {
        for (List<PooledRow> rows : periods) {
            for (PooledRow row : rows) {
                row.planCost = row.pathCost - row.cost;
            }
        }
        if (!sweep(space.periods - 1, -1, space.back, space.ahead)) {
            return;
        }
        int[][] best = search.best().rows();
        for (List<PooledRow> rows : periods) {
            for (PooledRow row : rows) {
                row.planCost = Arrays.equals(row.cells, best[row.period])
                        ? Double.NEGATIVE_INFINITY
                        : row.planCost + row.pathCost;
            }
            rows.sort(BY_PLAN);
            while (rows.size() > rowsPerPeriod / 2) {
                keys.remove(rows.remove(rows.size() - 1).key);
            }
        }
    }

    /** Shortest paths from one end of time; leaves each period sorted by them. Returns false if time ran out. */
    private boolean sweep(int start, int direction, int before, int after) {
        for (PooledRow row : periods.get(start)) {
            row.pathCost = row.cost;
            row.pathPrevious = null;
        }
        periods.get(start).sort(BY_PATH);
        for (int t = start + direction; t >= 0 && t < space.periods; t += direction) {
            if (search.isOver()) {
                return false;
            }
            link(periods.get(t - direction), periods.get(t), before, after);
        }
        return true;
    }

    private void link(List<PooledRow> neighbours, List<PooledRow> rows, int before, int after) {
        RowIndex index = new RowIndex(neighbours, space.sensors);
        for (PooledRow row : rows) {
            int found = index.findFirst(row.cells, before, after);
            PooledRow previous = found < 0 ? null : neighbours.get(found);
            row.pathPrevious = previous;
            row.pathCost = previous == null ? Double.POSITIVE_INFINITY : previous.pathCost + row.cost;
        }
        rows.sort(BY_PATH);
    }
}
