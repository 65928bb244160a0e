package waypost.core.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Rows for each period, and the cheapest legal path through them. The rows may be those of a few sensors only. */
final class Splice {
    private static final Comparator<PooledRow> BY_PATH = (a, b) -> Double.compare(a.pathCost, b.pathCost);

    final List<List<PooledRow>> periods = new ArrayList<>();
    final Set<Long> keys = new HashSet<>();
    private final Search search;
    private final Space space;

    Splice(Search search) {
        this.search = search;
        space = search.space();
        for (int t = 0; t < space.periods; t++) {
            periods.add(new ArrayList<>());
        }
    }

    /** Ignores a row that it already has. */
    void add(PooledRow row) {
        if (keys.add(row.key)) {
            periods.get(row.period).add(row);
        }
    }

    /** Needs the rows of a whole plan. Empty if the search ended first. */
    List<PooledRow> listCheapestPath() {
        List<PooledRow> path = new ArrayList<>();
        if (sweep(0, 1, space.ahead, space.back)) {
            for (PooledRow row = periods.get(space.periods - 1).get(0); row != null; row = row.pathPrevious) {
                path.add(row);
            }
        }
        return path;
    }

    /** Sets each row's path to the cheapest from the last period back to it. Returns false if the search ended first. */
    boolean sweepBack() {
        return sweep(space.periods - 1, -1, space.back, space.ahead);
    }

    /** Shortest paths from one end of time; leaves each period sorted by them. */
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

    private static void link(List<PooledRow> neighbours, List<PooledRow> rows, int before, int after) {
        RowIndex index = new RowIndex(neighbours, rows.get(0).cells.length);
        for (PooledRow row : rows) {
            int found = index.findFirst(row.cells, before, after);
            PooledRow previous = found < 0 ? null : neighbours.get(found);
            row.pathPrevious = previous;
            row.pathCost = previous == null ? Double.POSITIVE_INFINITY : previous.pathCost + row.cost;
        }
        rows.sort(BY_PATH);
    }
}
