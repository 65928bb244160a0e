package waypost.core.solve;

import java.util.Arrays;

/** Decides which sensor goes where between two rows, so that few of them move. */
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
