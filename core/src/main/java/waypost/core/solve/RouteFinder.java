package waypost.core.solve;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The best route for one more sensor, given the others: a shortest path through time over its insertion costs, each
 * shaken by Gumbel noise, with {@link Relay}s. Path lengths are scaled integers, whose minimum needs no branch.
 */
final class RouteFinder {
    private static final int BLOCKED = 1 << 30;
    private static final int WORK_PER_PERIOD = 50;
    private static final int WORK_PER_CELL = 3;

    /** The first and the last cell that the route may use in each period; the caller sets them. */
    final int[] low;

    final int[] high;

    /** Grows with each search; the caller resets it. */
    long work;

    private final Space space;
    private final Costs costs;
    private final Shaker shaker;
    private final SlidingMinimum slidingMinimum;
    private final Relay onward;
    private final Relay backward;
    private final int[][] lengths;
    private final float[] insertions;
    private final int[] blockedIfClosed;

    RouteFinder(Space space, Costs costs, SplittableRandom random) {
        this.space = space;
        this.costs = costs;
        low = new int[space.periods];
        high = new int[space.periods];
        slidingMinimum = new SlidingMinimum(space.cells, space.ahead, space.back);
        onward = new Relay(space, space.back, space.ahead);
        backward = new Relay(space, space.ahead, space.back);
        lengths = new int[space.periods][space.cells];
        insertions = new float[space.cells];
        blockedIfClosed = new int[space.cells];
        Arrays.setAll(blockedIfClosed, cell -> space.isOpen[cell] ? Integer.MIN_VALUE : BLOCKED);
        shaker = new Shaker(space, BLOCKED / 4, random);
    }

    /**
     * Adds the route to the rows of the periods {@code first} to {@code last}, which hold {@code count} cells each.
     *
     * @return false, with the rows unchanged, if no route is legal
     */
    boolean insert(int[][] rows, int count, int first, int last, double temperature) {
        if (!narrowToReach(rows, count, first, last)) {
            return false;
        }
        float scale = shaker.scale(temperature);
        Arrays.fill(lengths[first], low[first], high[first] + 1, 0);
        for (int t = first; t <= last; t++) {
            work += WORK_PER_PERIOD + WORK_PER_CELL * (high[t] - low[t]);
            if (low[t] < high[t]) {
                costs.fillInsertions(t, rows[t], count, low[t], high[t], insertions);
                addShakenCosts(lengths[t], low[t], high[t], scale);
            } else if (!space.isOpen[low[t]]) {
                return false;
            }
            onward.block(t, rows[t], low[t], high[t], lengths[t], BLOCKED);
            if (t < last) {
                onward.handOver(t, rows[t], rows[t + 1], lengths[t]);
                slidingMinimum.fill(lengths[t], onward.low[t], onward.high[t], low[t + 1], high[t + 1], lengths[t + 1]);
            }
        }
        return traceBack(rows, count, first, last);
    }

    private boolean traceBack(int[][] rows, int count, int first, int last) {
        int cell = Units.indexOfLeast(lengths[last], low[last], high[last]);
        if (lengths[last][cell] > BLOCKED / 2) {
            return false;
        }
        Rows.insert(rows[last], count, cell);
        for (int t = last - 1; t >= first; t--) {
            int from = Math.max(onward.low[t], cell - space.ahead);
            int to = Math.min(onward.high[t], cell + space.back);
            cell = onward.origin(t, rows[t], Units.indexOfLeast(lengths[t], from, to));
            Rows.insert(rows[t], count, cell);
        }
        return true;
    }

    /** Drops the cells that no route from the first period to the last can touch. */
    private boolean narrowToReach(int[][] rows, int count, int first, int last) {
        for (int t = last; t > first; t--) {
            backward.widen(t, rows[t], rows[t - 1], count, low[t], high[t]);
            if (!narrow(t - 1, backward.low[t] - space.ahead, backward.high[t] + space.back)) {
                return false;
            }
        }
        for (int t = first; t < last; t++) {
            onward.widen(t, rows[t], rows[t + 1], count, low[t], high[t]);
            if (!narrow(t + 1, onward.low[t] - space.back, onward.high[t] + space.ahead)) {
                return false;
            }
        }
        onward.widen(last, rows[last], rows[last], count, low[last], high[last]);
        return true;
    }

    private boolean narrow(int period, int from, int to) {
        low[period] = Math.max(low[period], from);
        high[period] = Math.min(high[period], to);
        return low[period] <= high[period];
    }

    private void addShakenCosts(int[] length, int from, int to, float scale) {
        int offset = shaker.drawOffset();
        for (int c = from; c <= to; c++) {
            length[c] = Math.max(length[c] + shaker.shake(insertions[c], scale, offset + c), blockedIfClosed[c]);
        }
    }
}
