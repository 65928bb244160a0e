package waypost.core.solve;

import java.util.Arrays;
import waypost.core.score.ChainErrors;

/** The costs of model M1: a new sensor splits one section in two. They are safe to share between threads. */
final class ChainCosts implements Costs {
    final PairTable table;
    final Units units;

    /** [period][cell]: the road before the first sensor, and after the last. */
    final int[][] head;

    final int[][] tail;

    /** [period][cell]: the flow forgone by not standing in the period's busiest cell. */
    final int[][] own;

    private final ChainErrors errors;
    private final Space space;
    private final Weights weights;
    private final double[] offsets;

    ChainCosts(ChainErrors errors, Space space, PairTable table, Weights weights, Units units) {
        this.errors = errors;
        this.space = space;
        this.table = table;
        this.weights = weights;
        this.units = units;
        head = new int[space.periods][space.cells];
        tail = new int[space.periods][space.cells];
        own = new int[space.periods][space.cells];
        offsets = new double[space.periods];
        Arrays.setAll(offsets, this::tabulate);
    }

    private double tabulate(int period) {
        double[] flows = errors.flows(period);
        double most = mostFlow(space, flows);
        Arrays.fill(own[period], Units.HUGE);
        for (int cell : space.open) {
            head[period][cell] =
                    space.mayFollow(-1, cell) ? units.floor(weights.cost(errors.headS(period, cell), 0)) : Units.HUGE;
            tail[period][cell] = space.mayFollow(cell, space.cells)
                    ? units.floor(weights.cost(errors.tailS(period, cell), 0))
                    : Units.HUGE;
            own[period][cell] = units.floor(weights.cost(0, flows[cell] - most));
        }
        return weights.cost(0, space.sensors * most);
    }

    static double mostFlow(Space space, double[] flows) {
        double most = 0;
        for (int cell : space.open) {
            most = Math.max(most, flows[cell]);
        }
        return most;
    }

    /** What a row costs beyond its {@link #units}. */
    double offset(int period) {
        return offsets[period];
    }

    int pair(int period, int earlier, int later) {
        return table.holds(earlier, later) ? table.get(period, earlier, later) : computed(period, earlier, later);
    }

    private int computed(int period, int earlier, int later) {
        return space.mayFollow(earlier, later)
                ? units.floor(weights.perErrorS() * errors.pairS(period, earlier, later))
                : Units.HUGE;
    }

    @Override
    public double rise(int period, int[] row, double rowCost, int[] newRow) {
        long sum = 0;
        int before = -1;
        int newBefore = -1;
        for (int i = 0; i < row.length; i++) {
            if (row[i] != newRow[i] || before != newBefore) {
                sum += whole(period, newBefore, newRow[i]) + own[period][newRow[i]];
                sum -= whole(period, before, row[i]) + own[period][row[i]];
            }
            before = row[i];
            newBefore = newRow[i];
        }
        return (sum + tail[period][newBefore] - tail[period][before]) * units.size();
    }

    @Override
    public double ofRow(int period, int[] row) {
        int[] owns = own[period];
        long sum = (long) head[period][row[0]] + owns[row[0]] + tail[period][row[row.length - 1]];
        for (int i = 1; i < row.length; i++) {
            sum += pair(period, row[i - 1], row[i]) + owns[row[i]];
        }
        return offsets[period] + sum * units.size();
    }

    @Override
    public void fillInsertions(int period, int[] row, int count, int low, int high, float[] out) {
        int next = 0;
        while (next < count && row[next] < low) {
            next++;
        }
        for (int from = low; from <= high; next++) {
            int before = next > 0 ? row[next - 1] : -1;
            int after = next < count ? row[next] : -1;
            int to = after < 0 ? high + 1 : Math.min(high + 1, after);
            fillGap(period, before, after, from, to, out);
            from = to + 1;
        }
    }

    /** The cells in [from, to) lie between the sensors {@code before} and {@code after}; -1 is the road's end. */
    private void fillGap(int period, int before, int after, int from, int to, float[] out) {
        int whole = whole(period, before, after);
        float size = (float) units.size();
        int[] owns = own[period];
        int leftEnd = before < 0 ? to : Math.max(from, Math.min(to, table.endOfReach(before)));
        int rightFrom = after < 0 ? from : Math.min(to, Math.max(from, table.startOfReach(after)));
        for (int c = from; c < Math.min(rightFrom, leftEnd); c++) {
            out[c] = size * (whole(period, before, c) + computed(period, c, after) + owns[c] - whole);
        }
        if (rightFrom < leftEnd) {
            int[] left = before < 0 ? head[period] : table.ahead[period].rows[before];
            int[] right = after < 0 ? tail[period] : table.behind[period].rows[after];
            int leftStart = before < 0 ? 0 : table.ahead[period].start(before);
            int rightStart = after < 0 ? 0 : table.behind[period].start(after);
            for (int c = rightFrom; c < leftEnd; c++) {
                out[c] = size * (left[c - leftStart] + right[c - rightStart] + owns[c] - whole);
            }
        }
        for (int c = leftEnd; c < to; c++) {
            out[c] = size * (computed(period, before, c) + right(period, c, after) + owns[c] - whole);
        }
    }

    /** As {@link #whole}, from the table in which a run of such cells lies together. */
    private int right(int period, int cell, int after) {
        return after >= 0 && table.holds(cell, after)
                ? table.behind[period].rows[after][cell - table.startOfReach(after)]
                : whole(period, cell, after);
    }

    private int whole(int period, int before, int after) {
        if (before < 0) {
            return after < 0 ? 0 : head[period][after];
        }
        return after < 0 ? tail[period][before] : pair(period, before, after);
    }

    @Override
    public Costs forAnotherThread() {
        return this;
    }
}
