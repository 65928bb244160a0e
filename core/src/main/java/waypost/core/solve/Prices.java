package waypost.core.solve;

import java.util.Arrays;

/**
 * The lower bound. Periods meet only through the step window, so each is solved alone, and a price on each sensor in
 * each cell stands in for the window. Any prices give a bound. Sweeps through time raise it by sequential
 * tree-reweighted message passing (Kolmogorov 2006), here with a whole period as one block.
 *
 * <p>A period hands part of what each cell would cost it to the gap between it and the next period. That period's price
 * for a cell is the least that was handed over for any cell within a step.
 */
final class Prices {
    private static final int HIGHEST_PRICE = Units.HUGE / 4;
    private static final int MOST_HANDED = Units.HUGE / 2;
    private static final int WORK_PER_CELL = 6;

    /** A sensor hands on less the more sensors follow it, so that they all get a part. */
    private static final double DEFERENCE = 0.6;

    /** Those further on hardly depend on it. */
    private static final int MOST_FOLLOWERS = 4;

    /** Shares count in 64ths. */
    private static final int SHARE_BITS = 6;

    private final Space space;
    private final RowSolver solver;
    private final Lane lane;
    private final SlidingMinimum fromEarlier;
    private final SlidingMinimum fromLater;
    private final Momentum momentum;

    /** [gap][sensor][cell]: what the period that the sweep last left handed to the gap after period {@code gap}. */
    private final int[][][] handed;

    /** A row hands on all of a cell's excess above this, or hopeless cells would come to look cheap. */
    private final int mostKept;

    private final int[] leastRow;
    private final int[][] prices;
    private final int[][] onward;
    private final int[] marginals;

    Prices(Space space, RowSolver solver, Lane lane) {
        this.space = space;
        this.solver = solver;
        this.lane = lane;
        fromEarlier = new SlidingMinimum(space.cells, space.ahead, space.back);
        fromLater = new SlidingMinimum(space.cells, space.back, space.ahead);
        handed = new int[space.periods - 1][space.sensors][];
        mostKept = 3 * Units.perRow(space.sensors) / (2 * space.sensors);
        momentum = new Momentum(space, mostKept / 4);
        leastRow = new int[space.periods];
        prices = new int[space.sensors][space.cells];
        onward = new int[space.sensors][space.cells];
        marginals = new int[space.cells];
    }

    static long bytes(Space space) {
        return (long) Integer.BYTES * (2 * space.periods + 2) * space.sensors * space.cells;
    }

    /** Sweeps to the last period and back, and returns a cost that no legal plan can beat. */
    double improve() {
        for (int t = 0; t < space.periods - 1; t++) {
            momentum.push(t, handed[t]);
            visit(t, t);
        }
        long bound = 0;
        for (int t = space.periods - 1; t >= 0; t--) {
            bound += visit(t, t - 1);
        }
        momentum.observe(bound);
        double cost = bound * solver.units().size();
        for (int t = 0; t < space.periods; t++) {
            cost += solver.offset(t);
        }
        return cost;
    }

    /** Solves a period and hands on to a gap beside it, if there is one. Returns its part of the bound. */
    private long visit(int period, int gap) {
        long shift = 0;
        for (int sensor = 0; sensor < space.sensors; sensor++) {
            int[] earlier = gap == period ? prices[sensor] : onward[sensor];
            int[] later = gap == period ? onward[sensor] : prices[sensor];
            fillPrices(period - 1, sensor, fromEarlier, earlier);
            shift += fillLaterPrices(period, sensor, later);
            add(onward[sensor], prices[sensor]);
        }
        leastRow[period] = solver.load(period, prices);
        for (int sensor = 0; gap >= 0 && sensor < space.sensors; sensor++) {
            solver.fillMarginals(sensor, marginals);
            take(leastRow[period], sensor, marginals);
            subtract(prices[sensor], marginals, prices[sensor]);
            subtract(marginals, onward[sensor], handed[gap][sensor]);
        }
        lane.spend((long) WORK_PER_CELL * space.sensors * space.cells);
        return shift + leastRow[period];
    }

    /** Turns marginals into what to take off the row: never more than a cell's excess, so the least cost stays. */
    private void take(int least, int sensor, int[] values) {
        int followers = Math.min(MOST_FOLLOWERS, space.sensors - 1 - sensor);
        int share = (int) Math.ceil((1 << SHARE_BITS) / (1 + DEFERENCE * followers));
        int most = mostKept;
        for (int c = 0; c < values.length; c++) {
            int excess = values[c] - least;
            int kept = Units.min(excess - (excess >> SHARE_BITS) * share, most);
            values[c] = Units.min(excess - kept, MOST_HANDED);
        }
    }

    /** The prices that the later periods set in this one. Returns what it took off them all to make the least 0. */
    int fillLaterPrices(int period, int sensor, int[] out) {
        return fillPrices(period, sensor, fromLater, out);
    }

    private int fillPrices(int gap, int sensor, SlidingMinimum window, int[] out) {
        if (gap < 0 || gap == handed.length) {
            Arrays.fill(out, 0);
            return 0;
        }
        // Cells that leave no room for the other sensors must not set prices: their values drift, and would lift all
        // the others' until a row's sum passed Units.HUGE.
        int first = space.lowest[sensor];
        int last = space.highest[sensor];
        Arrays.fill(out, Units.HUGE);
        window.fill(handed[gap][sensor], first, last, first, last, out);
        int least = Units.least(out);
        for (int c = 0; c < out.length; c++) {
            out[c] = Units.min(out[c] - least, HIGHEST_PRICE);
        }
        return least;
    }

    /** After {@link #improve}: what a period, not the first, handed back. */
    int[] handedBack(int period, int sensor) {
        return handed[period - 1][sensor];
    }

    /** After {@link #improve}: loads a period with the prices that the bound rests on, and returns its least cost. */
    int load(int period) {
        for (int sensor = 0; sensor < space.sensors; sensor++) {
            fillLaterPrices(period, sensor, prices[sensor]);
            if (period > 0) {
                subtract(prices[sensor], handedBack(period, sensor), prices[sensor]);
            }
        }
        solver.load(period, prices);
        return leastRow[period];
    }

    private static void add(int[] values, int[] sums) {
        for (int c = 0; c < sums.length; c++) {
            sums[c] += values[c];
        }
    }

    private static void subtract(int[] a, int[] b, int[] out) {
        for (int c = 0; c < out.length; c++) {
            out[c] = a[c] - b[c];
        }
    }
}
