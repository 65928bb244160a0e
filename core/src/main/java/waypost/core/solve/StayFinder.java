package waypost.core.solve;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The best route for one more sensor where moves have a price and stays a least length: a semi-Markov shortest path
 * through time, over insertion costs that are shaken as in {@link RouteFinder}.
 */
final class StayFinder {
    private static final int BLOCKED = 1 << 30;
    private static final int WORK_PER_PERIOD = 80;
    private static final int WORK_PER_CELL = 7;

    /** Grows with each search; the caller resets it. */
    long work;

    private final Space space;
    private final Costs costs;
    private final SplittableRandom random;
    private final SlidingMinimum slidingMinimum;
    private final Shaker shaker;
    /** [period][cell]: the shortest path that arrives there then, and the shortest that is free to leave afterwards. */
    private final int[][] arriving;

    private final int[][] ready;
    /** [period][cell]: the cost of standing there in all the run's periods before this one. */
    private final int[][] standing;
    /** [cell]: the last period in which the sensor could not stand there. */
    private final int[] lastBlocked;

    private final float[] insertions;
    private int low;
    private int high;

    /** A sensor that is off the road from period {@code first} to {@code last}, and the cells that it may try. */
    record Lift(int sensor, int first, int last, int low, int high) {}

    /** What the route takes a move to cost, and the share of a period that it takes one to lose. */
    record Price(double perMove, double lossShare) {}

    StayFinder(Space space, Costs costs, SplittableRandom random) {
        this.space = space;
        this.costs = costs;
        this.random = random;
        slidingMinimum = new SlidingMinimum(space.cells, space.ahead, space.back);
        shaker = new Shaker(space, BLOCKED / 8, random);
        arriving = new int[space.periods][space.cells];
        ready = new int[space.periods][space.cells];
        standing = new int[space.periods + 1][space.cells];
        lastBlocked = new int[space.cells];
        insertions = new float[space.cells];
    }

    /**
     * Writes the lifted sensor's new route, or returns false if none is legal. The stays on either side of the run must
     * be long enough without it.
     *
     * @param rows [period]: the first {@code counts[period]} cells, sorted, are those of the other sensors
     */
    boolean find(Lift lift, int[][] routes, int[][] rows, int[] counts, Price price, double temperature) {
        low = lift.low;
        high = lift.high;
        float scale = shaker.scale(temperature);
        int moveUnits = (int) Math.min(BLOCKED / 8.0, 1 + price.perMove * scale);
        Arrays.fill(lastBlocked, low, high + 1, lift.first - 1);
        Arrays.fill(standing[lift.first], low, high + 1, 0);
        if (lift.first > 0) {
            Arrays.fill(ready[lift.first - 1], low, high + 1, BLOCKED);
            ready[lift.first - 1][routes[lift.first - 1][lift.sensor]] = 0;
        }
        // The same noise in every period favours another place for a whole stay.
        boolean steadyNoise = random.nextBoolean();
        int offset = shaker.drawOffset();
        int end = lift.last == space.periods - 1 ? lift.last : lift.last + space.minStay;
        for (int t = lift.first; t <= end; t++) {
            arrive(t, moveUnits);
            if (t <= lift.last) {
                stand(t, rows[t], counts[t], scale, steadyNoise ? offset : shaker.drawOffset());
                arriveLate(t, price.lossShare * scale);
            } else {
                standOnlyIn(t, routes[t][lift.sensor]);
            }
            stay(t);
            work += WORK_PER_PERIOD + WORK_PER_CELL * (high - low);
        }
        return traceBack(lift, end, routes);
    }

    private void arrive(int period, int moveUnits) {
        int[] lengths = arriving[period];
        if (period == 0) {
            Arrays.fill(lengths, low, high + 1, 0);
            return;
        }
        slidingMinimum.fill(ready[period - 1], low, high, low, high, lengths);
        for (int c = low; c <= high; c++) {
            lengths[c] += moveUnits;
        }
    }

    private void stand(int period, int[] row, int count, float scale, int noiseOffset) {
        for (int i = 0; i < count; i++) {
            for (int c = Math.max(low, row[i] - space.spacing + 1); c <= high && c < row[i] + space.spacing; c++) {
                lastBlocked[c] = period;
            }
        }
        costs.fillInsertions(period, row, count, low, high, insertions);
        float least = Float.MAX_VALUE;
        for (int c = low; c <= high; c++) {
            if (!space.isOpen[c]) {
                lastBlocked[c] = period;
            } else if (lastBlocked[c] < period && insertions[c] < least) {
                least = insertions[c];
            }
        }
        for (int c = low; c <= high; c++) {
            standing[period + 1][c] = standing[period][c] + shaker.shake(insertions[c] - least, scale, noiseOffset + c);
        }
    }

    /** A late arrival forgoes a share of what the place gains. */
    private void arriveLate(int period, double unitsPerGain) {
        for (int c = low; c <= high && period > 0 && unitsPerGain > 0; c++) {
            arriving[period][c] += (int) Math.min(BLOCKED / 8.0, unitsPerGain * Math.max(0, -insertions[c]));
        }
    }

    private void standOnlyIn(int period, int cell) {
        int blocked = lastBlocked[cell];
        Arrays.fill(lastBlocked, low, high + 1, period);
        lastBlocked[cell] = blocked;
        System.arraycopy(standing[period], low, standing[period + 1], low, high - low + 1);
    }

    private void stay(int period) {
        int start = period - space.minStay + 1;
        int[] sums = standing[period + 1];
        for (int c = low; c <= high; c++) {
            int length = BLOCKED;
            if (period > 0 && lastBlocked[c] < period) {
                length = Math.min(length, ready[period - 1][c] + sums[c] - standing[period][c]);
            }
            if (lastBlocked[c] < start) {
                length = Math.min(length, arriving[start][c] + sums[c] - standing[start][c]);
            }
            ready[period][c] = length;
        }
    }

    private boolean traceBack(Lift lift, int end, int[][] routes) {
        int cell = Units.indexOfLeast(ready[end], low, high);
        if (ready[end][cell] > BLOCKED / 2) {
            return false;
        }
        for (int t = end; t >= lift.first; ) {
            boolean stayed = t > 0 && ready[t][cell] == ready[t - 1][cell] + standing[t + 1][cell] - standing[t][cell];
            for (int left = stayed ? 1 : space.minStay; left > 0; left--) {
                routes[t--][lift.sensor] = cell;
            }
            if (!stayed && t >= lift.first) {
                cell = Units.indexOfLeast(
                        ready[t], Math.max(low, cell - space.ahead), Math.min(high, cell + space.back));
            }
        }
        return true;
    }
}
