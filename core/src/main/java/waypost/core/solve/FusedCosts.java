package waypost.core.solve;

import waypost.core.score.FusedSections;

/** The costs of model M2: a new sensor changes one section's fused speed and flow. */
final class FusedCosts implements Costs {
    private static final int CACHED_VALUES = 1 << 21;
    private static final int MOST_SLOTS = 1 << 15;

    private final FusedSections sections;
    private final Weights weights;
    private final double[] errorsS;
    private final double[] flows;

    // A search meets the same sensors in a section again and again, so their insertion costs are kept by hash.
    // A clash of 64-bit keys would only spoil a proposal: rows are always scored afresh.
    private final long[] keys;
    private final float[][] insertions;

    FusedCosts(FusedSections sections, Weights weights) {
        this.sections = sections;
        this.weights = weights;
        int longest = 1;
        for (int k = 0; k < sections.count(); k++) {
            longest = Math.max(longest, sections.lastCell(k) - sections.firstCell(k) + 1);
        }
        errorsS = new double[longest];
        flows = new double[longest];
        keys = new long[Integer.highestOneBit(Math.max(1, Math.min(MOST_SLOTS, CACHED_VALUES / longest)))];
        insertions = new float[keys.length][];
    }

    @Override
    public double ofRow(int period, int[] row) {
        double cost = 0;
        int from = 0;
        for (int k = 0; k < sections.count(); k++) {
            int to = sections.endOfGroup(k, row, from, row.length);
            cost += ofSection(period, k, row, from, to);
            from = to;
        }
        return cost;
    }

    @Override
    public void fillInsertions(int period, int[] row, int count, int low, int high, float[] out) {
        int from = 0;
        for (int k = 0; k < sections.count() && sections.firstCell(k) <= high; k++) {
            int to = sections.endOfGroup(k, row, from, count);
            int start = Math.max(low, sections.firstCell(k));
            int end = Math.min(high, sections.lastCell(k));
            if (start <= end) {
                System.arraycopy(
                        insertions(period, k, row, from, to),
                        start - sections.firstCell(k),
                        out,
                        start,
                        end - start + 1);
            }
            from = to;
        }
    }

    private float[] insertions(int period, int section, int[] row, int from, int to) {
        long key = Hashes.of((long) period * sections.count() + section, row, from, to) | Long.MIN_VALUE;
        int slot = (int) key & (keys.length - 1);
        if (keys[slot] != key) {
            if (keys[slot] == 0) {
                insertions[slot] = new float[errorsS.length];
            }
            keys[slot] = key;
            sections.fillWithOneMore(period, section, row, from, to, errorsS, flows);
            double without = ofSection(period, section, row, from, to);
            for (int i = sections.lastCell(section) - sections.firstCell(section); i >= 0; i--) {
                insertions[slot][i] = (float) (weights.cost(errorsS[i], flows[i]) - without);
            }
        }
        return insertions[slot];
    }

    private double ofSection(int period, int section, int[] row, int from, int to) {
        return weights.cost(
                sections.errorS(period, section, row, from, to), sections.flow(period, section, row, from, to));
    }

    @Override
    public Costs forAnotherThread() {
        return new FusedCosts(sections, weights);
    }
}
