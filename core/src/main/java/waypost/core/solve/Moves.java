package waypost.core.solve;

import java.util.Arrays;

/** Spares the crew: takes out the moves that gain nothing, and labels the routes so that few sensors move. */
final class Moves {
    private Moves() {}

    /** Sorted rows as routes. A sensor whose cell stays occupied stays, where the window lets the others pass it. */
    static int[][] toRoutes(Space space, int[][] rows) {
        int[][] routes = new int[rows.length][];
        routes[0] = rows[0].clone();
        for (int t = 1; t < rows.length; t++) {
            int[] next = matchAroundStayers(rows[t - 1], rows[t]);
            if (!space.allows(rows[t - 1], next)) {
                next = rows[t];
            }
            routes[t] = new int[space.sensors];
            for (int sensor = 0; sensor < space.sensors; sensor++) {
                routes[t][sensor] = next[Arrays.binarySearch(rows[t - 1], routes[t - 1][sensor])];
            }
        }
        return routes;
    }

    /** Sorted rows that cost no more, in which no stay can be merged with the one before or after it for free. */
    static int[][] withoutIdleMoves(Space space, Costs costs, int[][] rows) {
        int[][] sorted = Rows.copy(rows);
        boolean changed = true;
        while (changed) {
            changed = false;
            int[][] routes = toRoutes(space, sorted);
            for (int sensor = 0; sensor < space.sensors; sensor++) {
                changed |= mergeStays(space, costs, sorted, routes, sensor);
            }
            changed = changed && countMoves(toRoutes(space, sorted)) < countMoves(routes);
        }
        return sorted;
    }

    private static boolean mergeStays(Space space, Costs costs, int[][] sorted, int[][] routes, int sensor) {
        boolean changed = false;
        int from = 0;
        for (int to = 1; to <= routes.length; to++) {
            if (to == routes.length || routes[to][sensor] != routes[from][sensor]) {
                int before = from > 0 ? routes[from - 1][sensor] : -1;
                int after = to < routes.length ? routes[to][sensor] : -1;
                if (before < 0 || after < 0 || space.allows(before, after)) {
                    changed |= shiftStay(costs, sorted, routes, sensor, from, to, before)
                            || shiftStay(costs, sorted, routes, sensor, from, to, after);
                }
                if (after != routes[from][sensor]) {
                    from = to;
                }
            }
        }
        return changed;
    }

    /** Puts the sensor in {@code cell} for the periods [from, to), if that is free and costs nothing. */
    private static boolean shiftStay(
            Costs costs, int[][] sorted, int[][] routes, int sensor, int from, int to, int cell) {
        int[][] shifted = new int[to - from][];
        double rise = 0;
        for (int t = from; t < to; t++) {
            if (cell < 0 || Rows.contains(sorted[t], cell)) {
                return false;
            }
            shifted[t - from] = sorted[t].clone();
            Rows.replace(shifted[t - from], routes[t][sensor], cell);
            rise += costs.ofRow(t, shifted[t - from]) - costs.ofRow(t, sorted[t]);
        }
        if (rise > Incumbent.TIE) {
            return false;
        }
        for (int t = from; t < to; t++) {
            sorted[t] = shifted[t - from];
            routes[t][sensor] = cell;
        }
        return true;
    }

    private static int countMoves(int[][] routes) {
        int moves = 0;
        for (int t = 1; t < routes.length; t++) {
            for (int sensor = 0; sensor < routes[t].length; sensor++) {
                moves += routes[t][sensor] == routes[t - 1][sensor] ? 0 : 1;
            }
        }
        return moves;
    }

    /** Where each sensor of {@code row} goes: nowhere if it can stay, else to the next cell that is newly taken. */
    private static int[] matchAroundStayers(int[] row, int[] nextRow) {
        int[] targets = row.clone();
        int arrival = 0;
        for (int i = 0; i < row.length; i++) {
            if (!Rows.contains(nextRow, row[i])) {
                while (Rows.contains(row, nextRow[arrival])) {
                    arrival++;
                }
                targets[i] = nextRow[arrival++];
            }
        }
        return targets;
    }
}
