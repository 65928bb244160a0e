package waypost.core.solve;

import java.util.Arrays;

/**
 * Lets a new route change hands. The new sensor steps into the cell that another was bound for, and that one carries
 * the route on from where it stood, even if that lies behind. These are the augmenting paths of a network flow (Ford
 * and Fulkerson 1956). With them, every legal way to add one cell to each row is a route.
 */
final class Relay {
    /** [period]: the first and the last cell from which the route can leave, its own or one that it takes over. */
    final int[] low;

    final int[] high;

    private final int lastCell;
    private final int back;
    private final int ahead;

    /** [period]: the other sensors in that stretch, from the one to below the other. */
    private final int[] fromSensor;

    private final int[] toSensor;

    /** [period][sensor]: where the new sensor stood, if this one carries the route on. */
    private final int[][] origins;

    /** To follow routes back through time, swap the steps. */
    Relay(Space space, int back, int ahead) {
        this.back = back;
        this.ahead = ahead;
        lastCell = space.cells - 1;
        low = new int[space.periods];
        high = new int[space.periods];
        fromSensor = new int[space.periods];
        toSensor = new int[space.periods];
        origins = new int[space.periods][space.sensors];
    }

    /** Finds where a route in the cells [from, to] can leave from, while {@code count} others go from row to next. */
    void widen(int period, int[] row, int[] next, int count, int from, int to) {
        int first = Rows.countBelow(row, count, from);
        int end = Rows.countBelow(row, count, to + 1);
        int lowest = from;
        while (first > 0 && lowest > back && next[first - 1] >= lowest - back) {
            lowest = row[--first];
        }
        int highest = to;
        while (end < count && highest + ahead < lastCell && next[end] <= highest + ahead) {
            highest = row[end++];
        }
        low[period] = lowest;
        high[period] = highest;
        fromSensor[period] = first;
        toSensor[period] = end;
    }

    /** After {@link #widen} with the same cells: bars those that it added, and those that are taken. */
    void block(int period, int[] row, int from, int to, int[] lengths, int blocked) {
        Arrays.fill(lengths, low[period], from, blocked);
        Arrays.fill(lengths, to + 1, high[period] + 1, blocked);
        for (int sensor = fromSensor[period]; sensor < toSensor[period]; sensor++) {
            lengths[row[sensor]] = blocked;
        }
    }

    /** Gives each taken cell the length of the shortest route that its sensor can carry on. */
    void handOver(int period, int[] row, int[] next, int[] lengths) {
        int first = fromSensor[period];
        int last = toSensor[period] - 1;
        for (int sensor = last; sensor >= first; sensor--) {
            int to = Math.min(next[sensor] + back, sensor < last ? row[sensor + 1] : high[period]);
            if (to > row[sensor]) {
                take(period, row, sensor, Math.min(sensor + 1, last), lengths, row[sensor] + 1, to);
            }
        }
        for (int sensor = first; sensor <= last; sensor++) {
            int from = Math.max(next[sensor] - ahead, sensor > first ? row[sensor - 1] : low[period]);
            if (from < row[sensor] && from + ahead < lastCell) {
                take(period, row, sensor, Math.max(sensor - 1, first), lengths, from, row[sensor] - 1);
            }
        }
    }

    /** Takes the route from the best of the cells [from, to], of which only the neighbour's may be taken. */
    private void take(int period, int[] row, int sensor, int neighbour, int[] lengths, int from, int to) {
        int cell = Units.indexOfLeast(lengths, from, to);
        if (lengths[cell] < lengths[row[sensor]]) {
            lengths[row[sensor]] = lengths[cell];
            origins[period][sensor] = cell == row[neighbour] ? origins[period][neighbour] : cell;
        }
    }

    /** Where the new sensor stood, if the route leaves from this cell. */
    int origin(int period, int[] row, int cell) {
        for (int sensor = fromSensor[period]; sensor < toSensor[period]; sensor++) {
            if (row[sensor] == cell) {
                return origins[period][sensor];
            }
        }
        return cell;
    }
}
