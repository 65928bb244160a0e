package waypost.core.solve;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The best route for one more sensor, given the others: a shortest path through time over its insertion costs, each
 * shaken by Gumbel noise. Path lengths are scaled integers, whose minimum needs no branch.
 */
final class RouteFinder {
    private static final int BLOCKED = 1 << 30;
    private static final int NOISE_OFFSETS = 1 << 12;
    private static final int WORK_PER_PERIOD = 50;
    private static final int WORK_PER_CELL = 3;
    private static final double NOISE_PER_TEMPERATURE = 0.17;

    /** The first and the last cell that the route may use in each period; the caller sets them. */
    final int[] low;

    final int[] high;

    /** Grows with each search; the caller resets it. */
    long work;

    private final Space space;
    private final Costs costs;
    private final SplittableRandom random;
    private final SlidingMinimum slidingMinimum;
    private final int[][] lengths;
    private final float[] insertions;
    private final int[] blockedIfClosed;
    private final int[] noise;

    /** No step counts for more than this, so that no path overflows. */
    private final int largestStep;

    private final float unitsPerTemperature;

    RouteFinder(Space space, Costs costs, SplittableRandom random) {
        this.space = space;
        this.costs = costs;
        this.random = random;
        low = new int[space.periods];
        high = new int[space.periods];
        slidingMinimum = new SlidingMinimum(space.cells, space.ahead, space.back);
        lengths = new int[space.periods][space.cells];
        insertions = new float[space.cells];
        blockedIfClosed = new int[space.cells];
        Arrays.setAll(blockedIfClosed, cell -> space.isOpen[cell] ? Integer.MIN_VALUE : BLOCKED);
        largestStep = BLOCKED / 4 / space.periods;
        // Fine enough to resolve the noise, coarse enough that a step can reach many thousand temperatures.
        unitsPerTemperature = Math.max(4, Math.min(256, largestStep / 65_536));
        noise = new int[NOISE_OFFSETS + space.cells];
        Arrays.setAll(noise, i -> (int) (unitsPerTemperature
                * NOISE_PER_TEMPERATURE
                * StrictMath.log(-StrictMath.log(random.nextDouble(1e-9, 1)))));
    }

    /**
     * Adds the route to the rows of the periods {@code first} to {@code last}, which hold {@code count} cells each.
     *
     * @return false, with the rows unchanged, if no route is legal
     */
    boolean insert(int[][] rows, int count, int first, int last, double temperature) {
        if (!narrowToReach(first, last)) {
            return false;
        }
        float scale = (float) (unitsPerTemperature / temperature);
        for (int t = first; t <= last; t++) {
            if (t == first) {
                Arrays.fill(lengths[t], low[t], high[t] + 1, 0);
            } else {
                slidingMinimum.fill(lengths[t - 1], low[t - 1], high[t - 1], low[t], high[t], lengths[t]);
            }
            work += WORK_PER_PERIOD + WORK_PER_CELL * (high[t] - low[t]);
            if (low[t] < high[t]) {
                costs.fillInsertions(t, rows[t], count, low[t], high[t], insertions);
                addShakenCosts(lengths[t], low[t], high[t], scale);
            } else if (!space.isOpen[low[t]]) {
                return false;
            }
            for (int i = 0; i < count; i++) {
                lengths[t][rows[t][i]] = BLOCKED;
            }
        }
        int cell = shortest(lengths[last], low[last], high[last]);
        if (lengths[last][cell] > BLOCKED / 2) {
            return false;
        }
        Rows.insert(rows[last], count, cell);
        for (int t = last - 1; t >= first; t--) {
            cell = shortest(lengths[t], Math.max(low[t], cell - space.ahead), Math.min(high[t], cell + space.back));
            Rows.insert(rows[t], count, cell);
        }
        return true;
    }

    /** Drops the cells that no route from the first period to the last can touch. */
    private boolean narrowToReach(int first, int last) {
        for (int t = first + 1; t <= last; t++) {
            low[t] = Math.max(low[t], low[t - 1] - space.back);
            high[t] = Math.min(high[t], high[t - 1] + space.ahead);
            if (low[t] > high[t]) {
                return false;
            }
        }
        for (int t = last - 1; t >= first; t--) {
            low[t] = Math.max(low[t], low[t + 1] - space.ahead);
            high[t] = Math.min(high[t], high[t + 1] + space.back);
        }
        return true;
    }

    private void addShakenCosts(int[] length, int from, int to, float scale) {
        int offset = random.nextInt(NOISE_OFFSETS);
        int largest = largestStep;
        for (int c = from; c <= to; c++) {
            int step = Math.max(-largest, Math.min(largest, (int) (insertions[c] * scale)));
            length[c] = Math.max(length[c] + step + noise[offset + c], blockedIfClosed[c]);
        }
    }

    private static int shortest(int[] length, int from, int to) {
        int least = Integer.MAX_VALUE;
        for (int c = from; c <= to; c++) {
            least = Math.min(least, length[c]);
        }
        int cell = from;
        while (length[cell] != least) {
            cell++;
        }
        return cell;
    }
}
