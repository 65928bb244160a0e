package waypost.bench.peers;

import java.util.SplittableRandom;

/** Simulated annealing (Kirkpatrick et al. 1983): one sensor in one period, legal moves only, geometric cooling. */
final class TextbookAnnealer {
    // Multiples of a typical move's change in cost.
    private static final double FIRST_HEAT = 2;
    private static final double LAST_HEAT = 0.004;
    private static final int MOVES_PER_TEMPERATURE = 5000;

    private TextbookAnnealer() {}

    static void run(Objective objective, long seed, Finds finds) {
        SplittableRandom random = new SplittableRandom(seed);
        int[][] rows = objective.evenRows();
        double scale = objective.typicalChange();
        double totalS = finds.leftS();
        for (double leftS = totalS; leftS > 0; leftS = finds.leftS()) {
            double temperature = scale * LAST_HEAT * Math.pow(FIRST_HEAT / LAST_HEAT, leftS / totalS);
            for (int i = 0; i < MOVES_PER_TEMPERATURE; i++) {
                tryMove(objective, rows, temperature, random);
            }
            finds.offer(rows, objective.ofPlan(rows));
        }
    }

    private static void tryMove(Objective objective, int[][] rows, double temperature, SplittableRandom random) {
        int period = random.nextInt(objective.periods);
        int sensor = random.nextInt(objective.sensors);
        int left = rows[period][sensor];
        int cell = random.nextInt(
                objective.lowest(rows, period, sensor, true, true),
                objective.highest(rows, period, sensor, true, true) + 1);
        if (cell != left && objective.isOpen[cell]) {
            double rise = objective.move(period, rows[period], sensor, cell);
            if (rise > 0 && random.nextDouble() >= Math.exp(-rise / temperature)) {
                rows[period][sensor] = left;
            }
        }
    }
}
