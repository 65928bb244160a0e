package waypost.core.solve;

import java.util.Arrays;

/** Parked sensors as a problem of one period, whose cost is the sum over the real ones. */
final class ParkedCosts implements Costs {
    private final Costs moving;
    private final int periods;
    private final float[] scratch;

    ParkedCosts(Costs moving, int periods, int cellCount) {
        this.moving = moving;
        this.periods = periods;
        scratch = new float[cellCount];
    }

    @Override
    public double ofRow(int period, int[] row) {
        double cost = 0;
        for (int t = 0; t < periods; t++) {
            cost += moving.ofRow(t, row);
        }
        return cost;
    }

    @Override
    public void fillInsertions(int period, int[] row, int count, int low, int high, float[] out) {
        Arrays.fill(out, low, high + 1, 0);
        for (int t = 0; t < periods; t++) {
            moving.fillInsertions(t, row, count, low, high, scratch);
            for (int c = low; c <= high; c++) {
                out[c] += scratch[c];
            }
        }
    }

    @Override
    public Costs forAnotherThread() {
        return new ParkedCosts(moving.forAnotherThread(), periods, scratch.length);
    }
}
