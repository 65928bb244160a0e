package waypost.core.solve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import waypost.core.plan.Routes;

/**
 * Spares the crew the moves that gain nothing. A stay, a run of periods without a move, takes the place of the stay
 * before or after it where that costs no more: first for whole rows, then sensor by sensor.
 */
final class IdleMoves {
    private final Space space;
    private final RowCosts costs;
    private final int[][] rows;

    private IdleMoves(Space space, RowCosts costs, int[][] rows) {
        this.space = space;
        this.costs = costs;
        this.rows = Rows.copy(rows);
    }

    /** Takes and gives sorted rows. */
    static int[][] remove(Space space, RowCosts costs, int[][] rows) {
        IdleMoves idle = new IdleMoves(space, costs, rows);
        int movesBefore = Integer.MAX_VALUE;
        while (idle.countMoves() < movesBefore) {
            movesBefore = idle.countMoves();
            idle.mergeRowStays();
            int[][] routes = Moves.toRoutes(space, idle.rows);
            for (int sensor = 0; sensor < space.sensors; sensor++) {
                idle.mergeSensorStays(routes, sensor);
            }
        }
        return idle.rows;
    }

    private int countMoves() {
        return Routes.countMoves(Moves.toRoutes(space, rows));
    }

    private void mergeRowStays() {
        for (int from = 0, to; from < rows.length; from = to) {
            to = from + 1;
            while (to < rows.length && Arrays.equals(rows[to], rows[from])) {
                to++;
            }
            int[] before = from > 0 ? rows[from - 1] : null;
            int[] after = to < rows.length ? rows[to] : null;
            boolean bridges = before == null || after == null || space.allows(before, after);
            if (bridges && !replaceRows(from, to, before)) {
                replaceRows(from, to, after);
            }
        }
    }

    private boolean replaceRows(int from, int to, int @Nullable [] row) {
        return row != null && !Arrays.equals(row, rows[from]) && adoptIfNoWorse(from, Rows.repeat(row, to - from));
    }

    private void mergeSensorStays(int[][] routes, int sensor) {
        for (int from = 0, to; from < routes.length; from = to) {
            to = from + 1;
            while (to < routes.length && routes[to][sensor] == routes[from][sensor]) {
                to++;
            }
            int before = from > 0 ? routes[from - 1][sensor] : -1;
            int after = to < routes.length ? routes[to][sensor] : -1;
            boolean bridges = before < 0 || after < 0 || space.allows(before, after);
            if (bridges && !replaceCell(routes, sensor, from, to, before)) {
                replaceCell(routes, sensor, from, to, after);
            }
        }
    }

    private boolean replaceCell(int[][] routes, int sensor, int from, int to, int cell) {
        int[][] changed = new int[to - from][];
        for (int t = from; t < to; t++) {
            if (cell < 0 || Rows.contains(rows[t], cell)) {
                return false;
            }
            changed[t - from] = rows[t].clone();
            Rows.replace(changed[t - from], routes[t][sensor], cell);
        }
        if (!adoptIfNoWorse(from, changed)) {
            return false;
        }
        for (int t = from; t < to; t++) {
            routes[t][sensor] = cell;
        }
        return true;
    }

    private boolean adoptIfNoWorse(int from, int[][] changed) {
        double rise = 0;
        for (int i = 0; i < changed.length; i++) {
            rise += costs.ofRow(from + i, changed[i]) - costs.ofRow(from + i, rows[from + i]);
        }
        if (rise > Incumbent.TIE) {
            return false;
        }
        System.arraycopy(changed, 0, rows, from, changed.length);
        return true;
    }
}
