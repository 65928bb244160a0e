package waypost.core.solve;

import java.util.Arrays;

/** Small operations on rows of cells. */
final class Rows {
    private Rows() {}

    static int[][] copy(int[][] rows) {
        int[][] copy = new int[rows.length][];
        for (int t = 0; t < rows.length; t++) {
            copy[t] = rows[t].clone();
        }
        return copy;
    }

    static int[][] repeat(int[] row, int periods) {
        int[][] rows = new int[periods][];
        Arrays.fill(rows, row);
        return copy(rows);
    }

    static int[][] sorted(int[][] routes) {
        int[][] rows = copy(routes);
        for (int[] row : rows) {
            Arrays.sort(row);
        }
        return rows;
    }

    /** The row as plans and problems count cells. */
    static int[] fromOne(int[] row) {
        int[] cells = new int[row.length];
        Arrays.setAll(cells, sensor -> row[sensor] + 1);
        return cells;
    }

    /** Adds a cell to the first {@code count} of a sorted row. */
    static void insert(int[] row, int count, int cell) {
        int i = count;
        for (; i > 0 && row[i - 1] > cell; i--) {
            row[i] = row[i - 1];
        }
        row[i] = cell;
    }

    /** How many of the first {@code count} of a sorted row lie below the cell; a binary search without branches. */
    static int countBelow(int[] row, int count, int cell) {
        int below = 0;
        for (int step = Integer.highestOneBit(count); step > 0; step >>= 1) {
            int tried = Math.min(below + step, count);
            below += (tried - below) & ((row[tried - 1] - cell) >> 31);
        }
        return below;
    }

    /** Removes and returns one of the first {@code count} cells. */
    static int remove(int[] row, int count, int index) {
        int cell = row[index];
        System.arraycopy(row, index + 1, row, index, count - index - 1);
        return cell;
    }

    /** Replaces one cell of a sorted row by another, and keeps it sorted. */
    static void replace(int[] row, int oldCell, int newCell) {
        remove(row, row.length, Arrays.binarySearch(row, oldCell));
        insert(row, row.length - 1, newCell);
    }

    static boolean contains(int[] sortedRow, int cell) {
        return Arrays.binarySearch(sortedRow, cell) >= 0;
    }
}
