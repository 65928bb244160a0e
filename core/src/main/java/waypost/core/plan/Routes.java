package waypost.core.plan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Facts about a plan's cells, [period][sensor], in which a column is one sensor's route. */
public final class Routes {
    private Routes() {}

    /** The same routes, with the sensors numbered as they stand along the road in the first period. */
    public static int[][] numberAlongRoad(int[][] cells) {
        int[] order = IntStream.range(0, cells[0].length)
                .boxed()
                .sorted(Comparator.comparingInt(sensor -> cells[0][sensor]))
                .mapToInt(Integer::intValue)
                .toArray();
        return Arrays.stream(cells)
                .map(row -> Arrays.stream(order).map(sensor -> row[sensor]).toArray())
                .toArray(int[][]::new);
    }

    public static int countMoves(int[][] cells) {
        int moves = 0;
        for (int period = 1; period < cells.length; period++) {
            moves += countMoves(cells[period - 1], cells[period]);
        }
        return moves;
    }

    public static int countMoves(int[] row, int[] nextRow) {
        int moves = 0;
        for (int sensor = 0; sensor < row.length; sensor++) {
            moves += row[sensor] == nextRow[sensor] ? 0 : 1;
        }
        return moves;
    }

    /** The first period of the stay that this period is part of. */
    public static int startOfStay(int[][] cells, int sensor, int period) {
        int start = period;
        while (start > 0 && cells[start - 1][sensor] == cells[period][sensor]) {
            start--;
        }
        return start;
    }

    /** Its last period. */
    public static int endOfStay(int[][] cells, int sensor, int period) {
        int end = period;
        while (end + 1 < cells.length && cells[end + 1][sensor] == cells[period][sensor]) {
            end++;
        }
        return end;
    }

    /** The first period of the sensor's first stay of fewer periods than this, or -1. Parking all day is long enough. */
    public static int findShortStay(int[][] cells, int sensor, int minStayPeriods) {
        for (int start = 0, end; start < cells.length; start = end + 1) {
            end = endOfStay(cells, sensor, start);
            if (end - start + 1 < Math.min(minStayPeriods, cells.length)) {
                return start;
            }
        }
        return -1;
    }
}
