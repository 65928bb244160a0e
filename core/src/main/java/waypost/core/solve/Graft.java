package waypost.core.solve;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Splices a strip of neighbouring sensors only, and leaves the others as in a given plan. That takes a gain on one
 * stretch of road from a plan that is worse elsewhere.
 */
final class Graft {
    static final int SENSORS = 4;
    private static final int STRIDE = 2;
    private static final int DONORS_PER_PERIOD = 100;

    private static final int WORK_PER_DONOR = 20;
    private static final int WORK_PER_ROW = 200;
    private static final int WORK_PER_SENSOR = 4;

    private final Search search;
    private final RowCosts costs;
    private final Lane lane;
    private final int[] merged;
    private final double[] rowCosts;

    Graft(Search search, RowCosts costs, Lane lane) {
        this.lane = lane;
        this.search = search;
        this.costs = costs;
        rowCosts = new double[search.space().periods];
        merged = new int[search.space().sensors];
    }

    /** Returns the plan with what the last rows of a reheat can do for it, one strip after another. */
    int[][] improve(int[][] plan, List<PooledRow> seen, Reheat reheat, SplittableRandom random) {
        int[][] rows = Rows.copy(plan);
        List<PooledRow> donors = seen.subList(Math.max(0, seen.size() - DONORS_PER_PERIOD * rows.length), seen.size());
        int last = reheat.toSensor() - (SENSORS - STRIDE);
        for (int from = reheat.fromSensor() - random.nextInt(STRIDE); from < last; from += STRIDE) {
            improveStrip(rows, donors, Math.max(0, from), Math.min(merged.length, from + SENSORS));
        }
        return rows;
    }

    /** Gives the plan's sensors from {@code from} to below {@code to} the best cells that the donors offer. */
    private void improveStrip(int[][] plan, List<PooledRow> donors, int from, int to) {
        Splice splice = new Splice(search);
        for (int t = 0; t < plan.length; t++) {
            rowCosts[t] = costs.ofRow(t, plan[t]);
            add(splice, t, plan[t], plan[t], from, to);
        }
        for (PooledRow donor : donors) {
            int[] row = plan[donor.period];
            boolean fits = (from == 0 || row[from - 1] < donor.cells[from])
                    && (to == row.length || donor.cells[to - 1] < row[to]);
            if (fits && !Arrays.equals(row, from, to, donor.cells, from, to)) {
                add(splice, donor.period, row, donor.cells, from, to);
            }
        }
        for (PooledRow strip : splice.listCheapestPath()) {
            System.arraycopy(strip.cells, 0, plan[strip.period], from, to - from);
        }
        lane.spend((long) WORK_PER_DONOR * donors.size()
                + (long) splice.keys.size() * (WORK_PER_ROW + WORK_PER_SENSOR * merged.length));
    }

    private void add(Splice splice, int period, int[] row, int[] donor, int from, int to) {
        if (!splice.keys.contains(Hashes.of(period, donor, from, to))) {
            System.arraycopy(row, 0, merged, 0, merged.length);
            System.arraycopy(donor, from, merged, from, to - from);
            double rise = costs.rise(period, row, rowCosts[period], merged);
            splice.add(new PooledRow(period, Arrays.copyOfRange(donor, from, to), rise));
        }
    }
}
