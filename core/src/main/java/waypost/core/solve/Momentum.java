package waypost.core.solve;

/**
 * Carries the {@link Prices} on in the direction that the last sweep took them (Nesterov 1983). The bound rises several
 * times as fast, and passes points at which plain sweeps stall.
 */
final class Momentum {
    /** Strengths count in 64ths. */
    private static final int BITS = 6;

    private static final int MOST_STRENGTH = 61;

    private final int cells;
    private final int longestPush;

    /** [gap][sensor][cell]: the values before the last push. */
    private final int[][][] earlier;

    private int sweeps;
    private int mostStrength = MOST_STRENGTH;
    private long firstBound;

    Momentum(Space space, int longestPush) {
        cells = space.cells;
        this.longestPush = longestPush;
        earlier = new int[space.periods - 1][space.sensors][];
    }

    /** Changes a gap's values, [sensor][cell], ahead of a sweep. Ahead of the first, it makes them. */
    void push(int gap, int[][] values) {
        int strength = sweeps < 2 ? 0 : Math.min(mostStrength, ((sweeps - 1) << BITS) / (sweeps + 1));
        for (int sensor = 0; sensor < values.length; sensor++) {
            if (sweeps == 0) {
                values[sensor] = new int[cells];
                earlier[gap][sensor] = new int[cells];
            }
            push(values[sensor], earlier[gap][sensor], strength);
        }
    }

    private void push(int[] values, int[] before, int strength) {
        int longest = longestPush;
        for (int c = 0; c < values.length; c++) {
            int push = Units.min(((values[c] - before[c]) >> BITS) * strength, longest);
            before[c] = values[c];
            values[c] -= Units.min(-push, longest);
        }
    }

    /** Takes each sweep's bound. If the prices have run away, they start again, more gently. */
    void observe(long bound) {
        if (sweeps == 0) {
            firstBound = bound;
        }
        sweeps++;
        if (bound < firstBound && mostStrength > 0) {
            sweeps = 0;
            mostStrength /= 2;
        }
    }
}
