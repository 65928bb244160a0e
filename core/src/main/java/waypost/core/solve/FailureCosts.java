package waypost.core.solve;

import waypost.core.score.Losses;

/** A model's costs, with what the failure of sensors is expected to add. */
final class FailureCosts implements Costs {
    private static final int SLOTS = 1 << 15;

    private final Model model;
    private final Costs base;
    private final Losses losses;
    // A search meets the same rows again and again, and their losses take long to work out.
    private final long[] keys = new long[SLOTS];
    private final double[] lossCosts = new double[SLOTS];
    private final int[] survivors;
    private final float[] withAll;
    private final float[] withSurvivors;

    FailureCosts(Model model, Costs base) {
        this.model = model;
        this.base = base;
        losses = new Losses(model.scorer());
        survivors = new int[model.problem().mobileSensors()];
        withAll = new float[model.problem().cellCount()];
        withSurvivors = new float[withAll.length];
    }

    @Override
    public double ofRow(int period, int[] row) {
        long key = Hashes.of(period, row, 0, row.length) | Long.MIN_VALUE;
        int slot = (int) key & (SLOTS - 1);
        if (keys[slot] != key) {
            keys[slot] = key;
            lossCosts[slot] = model.weights().cost(losses.failureS(period, Rows.fromOne(row)), 0);
        }
        return base.ofRow(period, row) + lossCosts[slot];
    }

    /** To first order: a place is worth more if it stands in for a neighbour that fails. */
    @Override
    public void fillInsertions(int period, int[] row, int count, int low, int high, float[] out) {
        base.fillInsertions(period, row, count, low, high, withAll);
        System.arraycopy(withAll, low, out, low, high - low + 1);
        float chance = (float) model.problem().failureChance();
        int last = Math.min(count - 1, Rows.countBelow(row, count, high + 1));
        for (int failed = Math.max(0, Rows.countBelow(row, count, low) - 1); failed <= last; failed++) {
            // The tables have no price for a row that lacks a pin.
            if (!model.problem().isPinned(row[failed] + 1)) {
                System.arraycopy(row, 0, survivors, 0, count);
                Rows.remove(survivors, count, failed);
                base.fillInsertions(period, survivors, count - 1, low, high, withSurvivors);
                for (int c = low; c <= high; c++) {
                    out[c] += chance * (withSurvivors[c] - withAll[c]);
                }
            }
        }
    }

    @Override
    public Costs forAnotherThread() {
        return new FailureCosts(model, base.forAnotherThread());
    }
}
