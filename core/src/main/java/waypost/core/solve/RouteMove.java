package waypost.core.solve;

import java.util.SplittableRandom;

/**
 * The annealer's proposal: lifts one to three sensors off the road for a run of periods, then puts each back along its
 * best route given the others. The periods on either side of the run are pinned, so the new routes join the old.
 */
final class RouteMove {
    private static final int MOST_LIFTED = 3;
    private static final double NEIGHBOUR_LIFT_CHANCE = 0.8;
    private static final double SWITCH_CHANCE = 0.3;
    private static final double FURTHER_SWITCH_CHANCE = 0.25;
    private static final double SWITCHING_CHANCE = 0.5;
    private static final int MOST_REACH = 3;
    private static final int LONGEST_SHORT_RUN = 10;

    // A long run costs in step with the periods. Its chance falls likewise, so it takes the same share of the time.
    private static final double LONG_RUN_PERIODS = 5;

    // While other sensors are still off the road a route's costs mislead, so some such routes all but ignore them.
    private static final double BLIND_CHANCE = 0.25;
    private static final double BLIND_HEAT = 1000;

    static final int WORK_PER_PERIOD = 60;
    static final int WORK_PER_SENSOR = 4;

    /** The proposed rows, from period {@link #first} to {@link #last}. */
    final int[][] rows;

    int first;
    int last;

    private final Space space;
    private final SplittableRandom random;
    private final RouteFinder finder;

    /** [period]: the cells that were lifted, in rising order. */
    private final int[][] lifted;

    private boolean firstPinned;
    private boolean lastPinned;

    RouteMove(Space space, Costs costs, SplittableRandom random) {
        this.space = space;
        this.random = random;
        finder = new RouteFinder(space, costs, random);
        rows = new int[space.periods][space.sensors];
        lifted = new int[space.periods][MOST_LIFTED];
    }

    /** Moves this sensor, and perhaps others. Returns false if they found no way back. */
    boolean propose(int[][] current, int sensor, double temperature) {
        choosePeriods();
        for (int t = first; t <= last; t++) {
            System.arraycopy(current[t], 0, rows[t], 0, space.sensors);
        }
        return putBack(liftSome(sensor), temperature);
    }

    /** The work done since the last call. */
    long takeWork() {
        long work = finder.work + (long) (last - first + 1) * (WORK_PER_PERIOD + WORK_PER_SENSOR * space.sensors);
        finder.work = 0;
        return work;
    }

    /** Mostly a short run; now and then the start of the day, its end, or all of it. */
    private void choosePeriods() {
        int length = 1 + random.nextInt(LONGEST_SHORT_RUN);
        int from = random.nextInt(1 - length, space.periods);
        int to = from + length - 1;
        if (chance(LONG_RUN_PERIODS / (LONG_RUN_PERIODS + space.periods))) {
            int kind = random.nextInt(3);
            from = kind == 0 ? from : 0;
            to = kind == 1 ? to : space.periods;
        }
        firstPinned = from > 0;
        lastPinned = to < space.periods - 1;
        first = Math.max(0, from - 1);
        last = Math.min(space.periods - 1, to + 1);
    }

    private int liftSome(int sensor) {
        boolean switching = chance(SWITCHING_CHANCE);
        int index = sensor;
        lift(0, index, switching);
        int lifts = 1;
        while (lifts < Math.min(MOST_LIFTED, space.sensors) && chance(space.terrain.oneMoreLiftChance)) {
            int count = space.sensors - lifts;
            index = chance(NEIGHBOUR_LIFT_CHANCE)
                    ? Math.max(0, Math.min(count - 1, index - random.nextInt(2)))
                    : random.nextInt(count);
            lift(lifts++, index, switching);
        }
        return lifts;
    }

    /** Lifts one cell per period. It may switch to another sensor wherever those that are left stay legal. */
    private void lift(int alreadyLifted, int firstIndex, boolean switching) {
        int count = space.sensors - alreadyLifted;
        int index = firstIndex;
        for (int t = first; t <= last; t++) {
            int next = switching && t < last && chance(SWITCH_CHANCE) ? switchFrom(index, count, t) : index;
            Rows.insert(lifted[t], alreadyLifted, Rows.remove(rows[t], count, index));
            index = next;
        }
    }

    /** Each sensor that the lift passes takes the next cell of the one before it. */
    private int switchFrom(int index, int count, int period) {
        int step = random.nextBoolean() ? 1 : -1;
        int at = index;
        while (at + step >= 0
                && at + step < count
                && space.allows(rows[period][at + step], rows[period + 1][at])
                && (at == index || chance(FURTHER_SWITCH_CHANCE))) {
            at += step;
        }
        return at;
    }

    private boolean putBack(int lifts, double temperature) {
        int start = random.nextInt(lifts);
        int reach = drawReach();
        for (int left = lifts; left > 0; left--) {
            int count = space.sensors - left;
            setBounds((start + left) % lifts, count, reach);
            double heat = left > 1 && chance(BLIND_CHANCE) ? BLIND_HEAT : 1;
            if (!finder.insert(rows, count, first, last, heat * temperature)) {
                return false;
            }
        }
        return true;
    }

    /** Lets the route stray from where a lifted sensor stood, as far as the {@code reach}-th sensor on either side. */
    private void setBounds(int which, int count, int reach) {
        for (int t = first; t <= last; t++) {
            int cell = lifted[t][which];
            if ((t == first && firstPinned) || (t == last && lastPinned)) {
                finder.low[t] = cell;
                finder.high[t] = cell;
            } else {
                int next = Rows.countBelow(rows[t], count, cell);
                finder.low[t] = next >= reach ? rows[t][next - reach] : 0;
                finder.high[t] = next + reach <= count ? rows[t][next + reach - 1] : space.cells - 1;
            }
        }
    }

    /** A look at the whole road costs in step with the sensors, and its chance falls likewise. */
    private int drawReach() {
        if (chance(space.terrain.wholeRoadSensors / (space.terrain.wholeRoadSensors + space.sensors))) {
            return space.sensors;
        }
        // On a crowded road there is often no free cell between the neighbours.
        return 1 + random.nextInt(MOST_REACH * space.open.length / Math.max(1, space.open.length - space.sensors));
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }
}
