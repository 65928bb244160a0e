package waypost.core.solve;

/** One period of model M1: a shortest path along the chain of sensors. It needs a complete table. */
final class ChainRowSolver implements RowSolver {
    private static final int PAIRS_PER_WORK = 8;

    private final Space space;
    private final ChainCosts costs;
    private final Lane lane;
    private final long productWork;

    /** [sensor][cell]: the least cost of all that follows the sensor. */
    private final int[][] after;

    /** [cell]: the least cost of all that precedes the current sensor. */
    private final int[] before;

    private final int[] standing;
    private final int[] scratch;
    private int[][] prices = {};
    private int period;

    ChainRowSolver(Space space, ChainCosts costs, Lane lane) {
        this.space = space;
        this.costs = costs;
        this.lane = lane;
        productWork = (long) space.cells * (space.cells + Band.BLOCK) / 2 / PAIRS_PER_WORK;
        after = new int[space.sensors][space.cells];
        before = new int[space.cells];
        standing = new int[space.cells + Band.BLOCK];
        scratch = new int[space.cells];
    }

    @Override
    public Units units() {
        return costs.units;
    }

    @Override
    public double offset(int t) {
        return costs.offset(t);
    }

    @Override
    public int load(int t, int[][] newPrices) {
        period = t;
        prices = newPrices;
        int last = space.sensors - 1;
        System.arraycopy(costs.tail[t], 0, after[last], 0, space.cells);
        for (int sensor = last; sensor > 0; sensor--) {
            stand(sensor, after[sensor], standing);
            costs.table.behind[t].multiply(costs.table.ahead[t], standing, after[sensor - 1], scratch);
            lane.spend(productWork);
        }
        stand(0, after[0], standing);
        add(standing, costs.head[t], scratch);
        return Units.least(scratch);
    }

    @Override
    public void fillMarginals(int sensor, int[] out) {
        if (sensor == 0) {
            System.arraycopy(costs.head[period], 0, before, 0, space.cells);
        } else {
            stand(sensor - 1, before, standing);
            costs.table.ahead[period].multiply(costs.table.behind[period], standing, before, scratch);
            lane.spend(productWork);
        }
        stand(sensor, after[sensor], standing);
        add(standing, before, out);
    }

    /** Adds the cost of standing in each cell to that of one side of the road. */
    private void stand(int sensor, int[] side, int[] out) {
        int[] own = costs.own[period];
        int[] price = prices[sensor];
        for (int c = 0; c < own.length; c++) {
            out[c] = Units.min(side[c] + own[c] + price[c], Units.HUGE);
        }
    }

    private static void add(int[] a, int[] b, int[] out) {
        for (int c = 0; c < out.length; c++) {
            out[c] = a[c] + b[c];
        }
    }

    @Override
    public void fillCompletions(int[] row, int sensor, int from, int to, int[] out) {
        int[] own = costs.own[period];
        int[] links = costs.head[period];
        int start = 0;
        long placed = 0;
        for (int i = 0; i < sensor; i++) {
            placed += (long) links[row[i] - start] + own[row[i]] + prices[i][row[i]];
            links = costs.table.ahead[period].rows[row[i]];
            start = costs.table.ahead[period].start(row[i]);
        }
        int sum = (int) Math.min(placed, Units.HUGE);
        int[] price = prices[sensor];
        int[] rest = after[sensor];
        for (int c = from; c <= to; c++) {
            out[c] = sum + Math.min(own[c] + price[c] + rest[c], Units.HUGE) + links[c - start];
        }
    }

    @Override
    public int shortfall(int[] row) {
        return 0;
    }
}
