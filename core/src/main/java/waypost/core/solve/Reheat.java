package waypost.core.solve;

import java.util.SplittableRandom;

/**
 * One short cooling run, which picks the sensors to move from {@code fromSensor} to below {@code toSensor}.
 *
 * @param fromBest whether it starts from the best plan, or from where the thread's last run ended
 */
record Reheat(
        boolean fromBest, int fromSensor, int toSensor, int moves, double firstTemperature, double lastTemperature) {
    // Temperatures are multiples of the regret per sensor and period, so they suit any road and any weight.
    private static final double LEAST_FIRST_HEAT = 3;

    // The first runs are very short, so that even a tiny budget sees some of them to their end.
    private static final double FIRST_SWEEPS = 3;
    private static final double SWEEP_GROWTH = 1.7;
    private static final double MOST_SWEEPS = 200;
    private static final double PERIODS_PER_MOVE = 8;

    private static final double POLISH_SWEEPS = 20;
    private static final double POLISH_HEAT = 4;

    private static final double QUENCH_SWEEPS = 15;
    private static final double QUENCH_HEAT = 0.02;

    // Splicing picks among stretches of time, not of road. Heating only a few neighbours keeps a gain in one place
    // from being cancelled by a loss in another.
    private static final double LOCAL_CHANCE = 0.6;
    private static final int LOCAL_SENSORS = 8;
    private static final int GLOBAL_FIRST_RUNS = 6;

    /** A thread's run with this number, from 0. */
    static Reheat draw(int number, Space space, double regret, SplittableRandom random) {
        boolean local =
                number >= GLOBAL_FIRST_RUNS && space.sensors > LOCAL_SENSORS && random.nextDouble() < LOCAL_CHANCE;
        int centre = random.nextInt(space.sensors + 1);
        int from = local ? Math.max(0, centre - LOCAL_SENSORS / 2) : 0;
        int to = local ? Math.min(space.sensors, centre + LOCAL_SENSORS / 2) : space.sensors;
        double sweeps = Math.min(MOST_SWEEPS, FIRST_SWEEPS * StrictMath.pow(SWEEP_GROWTH, number));
        int moves = moves(space, sweeps, to - from);
        double unit = unit(space, regret);
        double heat =
                LEAST_FIRST_HEAT * StrictMath.pow(space.terrain.mostFirstHeat / LEAST_FIRST_HEAT, random.nextDouble());
        return new Reheat(local || random.nextBoolean(), from, to, moves, heat * unit, space.terrain.lastHeat * unit);
    }

    /** A short, mild run over all sensors, for a plan that is sound as a whole but rough in its details. */
    static Reheat polish(Space space, double regret) {
        double unit = unit(space, regret);
        return new Reheat(
                false,
                0,
                space.sensors,
                moves(space, POLISH_SWEEPS, space.sensors),
                POLISH_HEAT * unit,
                space.terrain.lastHeat * unit);
    }

    /** A descent with hardly any heat, to follow a run whose plan no splice will clean. */
    static Reheat quench(Space space, double regret, Reheat run) {
        double temperature = QUENCH_HEAT * unit(space, regret);
        int moves = Math.min(run.moves, moves(space, QUENCH_SWEEPS, run.toSensor - run.fromSensor));
        return new Reheat(false, run.fromSensor, run.toSensor, moves, temperature, temperature);
    }

    private static int moves(Space space, double sweeps, int sensors) {
        return (int) (sweeps * sensors * (1 + space.periods / PERIODS_PER_MOVE));
    }

    private static double unit(Space space, double regret) {
        return Math.max(Incumbent.TIE, regret) / space.periods / space.sensors;
    }

    /** What each move multiplies the temperature by. */
    double cooling() {
        return StrictMath.pow(lastTemperature / firstTemperature, 1.0 / moves);
    }
}
