package waypost.core.solve;

import waypost.core.score.ChainErrors;

/** The costs of model M1: a new sensor splits one section in two. */
final class ChainCosts implements Costs {
    private final ChainErrors errors;
    private final PairTable table;
    private final Weights weights;
    private final double[] scratch;

    ChainCosts(ChainErrors errors, PairTable table, Weights weights) {
        this.errors = errors;
        this.table = table;
        this.weights = weights;
        scratch = new double[errors.problem().cellCount()];
    }

    @Override
    public double ofRow(int period, int[] row) {
        double[] flows = errors.flows(period);
        double errorS = table.headS[period][row[0]] + table.tailS[period][row[row.length - 1]];
        double flow = flows[row[0]];
        for (int i = 1; i < row.length; i++) {
            errorS += table.pairS(period, row[i - 1], row[i]);
            flow += flows[row[i]];
        }
        return weights.cost(errorS, flow);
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
        double[] flows = errors.flows(period);
        double wholeS = wholeS(period, before, after);
        for (int c = from; c < to; c++) {
            double endsS = (before < 0 ? table.headS[period][c] : 0) + (after < 0 ? table.tailS[period][c] : 0);
            out[c] = (float) weights.cost(endsS - wholeS, flows[c] - flows[0]);
        }
        if (before >= 0) {
            table.addPairs(period, before, from, to, (float) weights.perErrorS(), out, scratch);
        }
        if (after >= 0) {
            table.addPairs(period, after, from, to, (float) weights.perErrorS(), out, scratch);
        }
    }

    private double wholeS(int period, int before, int after) {
        if (before < 0) {
            return after < 0 ? 0 : table.headS[period][after];
        }
        return after < 0 ? table.tailS[period][before] : table.pairS(period, before, after);
    }

    @Override
    public Costs forAnotherThread() {
        return new ChainCosts(errors, table, weights);
    }
}
