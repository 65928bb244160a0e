package waypost.core.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import waypost.core.plan.Routes;
import waypost.core.solve.StayFinder.Lift;

/**
 * The proposal of a ruled space: lifts one to three sensors that are not pinned for a run of periods, often whole
 * stays, and puts each back along its best legal route given the others. It changes the plan in place.
 */
final class StayMove {
    private static final int MOST_LIFTED = 3;
    private static final int LONGEST_SHORT_RUN = 10;
    private static final double NEIGHBOUR_LIFT_CHANCE = 0.8;
    private static final double WHOLE_STAYS_CHANCE = 0.5;
    private static final double ONE_MORE_STAY_CHANCE = 0.4;
    /** As in {@link RouteMove}, a route that goes back before the others sometimes all but ignores its costs. */
    private static final double BLIND_CHANCE = 0.25;

    private static final double BLIND_HEAT = 300;
    /** The finder sees a move's losses only roughly, and none of its gains to other sensors, so its price varies. */
    private static final double TRUE_PRICE_CHANCE = 0.6;

    private static final double PRICE_SPREAD = 8;

    /** [period][sensor], and the same rows sorted. */
    final int[][] routes;

    final int[][] rows;
    /** The periods that the last proposal may have changed. */
    int first;

    int last;

    private final Space space;
    private final SplittableRandom random;
    private final StayFinder finder;
    private final int[][] oldRoutes;
    private final int[][] oldRows;
    private final int[] counts;
    private final List<Lift> lifts = new ArrayList<>();

    StayMove(Space space, Costs costs, SplittableRandom random) {
        this.space = space;
        this.random = random;
        finder = new StayFinder(space, costs, random);
        routes = new int[space.periods][space.sensors];
        rows = Rows.copy(routes);
        oldRoutes = Rows.copy(routes);
        oldRows = Rows.copy(routes);
        counts = new int[space.periods];
    }

    void load(int[][] plan) {
        copy(plan, routes, 0, space.periods - 1);
        copy(Rows.sorted(plan), rows, 0, space.periods - 1);
    }

    /** Moves the sensor of this rank along the road, and perhaps others. If it returns false, nothing has changed. */
    boolean propose(int rank, double perMove, double temperature) {
        int period = random.nextInt(space.periods);
        int sensor = sensorIn(period, rows[period][rank]);
        choosePeriods(sensor, period);
        copy(routes, oldRoutes, first, last);
        copy(rows, oldRows, first, last);
        Arrays.fill(counts, first, last + 1, space.sensors);
        lifts.clear();
        lift(sensor);
        for (int i = 1; i < MOST_LIFTED && chance(space.terrain.oneMoreLiftChance); i++) {
            int beside = Math.max(0, Math.min(space.sensors - 1, rank + (random.nextBoolean() ? i : -i)));
            lift(
                    chance(NEIGHBOUR_LIFT_CHANCE)
                            ? sensorIn(period, oldRows[period][beside])
                            : random.nextInt(space.sensors));
        }
        if (lifts.isEmpty() || !putBack(perMove, temperature)) {
            undo();
            return false;
        }
        return true;
    }

    boolean hasChanged(int period) {
        return period >= first && period <= last && !Arrays.equals(routes[period], oldRoutes[period]);
    }

    void undo() {
        copy(oldRoutes, routes, first, last);
        copy(oldRows, rows, first, last);
    }

    /** The work done since the last call. */
    long takeWork() {
        long work = finder.work
                + (last - first + 1L) * (RouteMove.WORK_PER_PERIOD + RouteMove.WORK_PER_SENSOR * space.sensors);
        finder.work = 0;
        return work;
    }

    private void choosePeriods(int sensor, int period) {
        if (chance(WHOLE_STAYS_CHANCE)) {
            first = Routes.startOfStay(routes, sensor, period);
            last = Routes.endOfStay(routes, sensor, period);
            while (first > 0 && chance(ONE_MORE_STAY_CHANCE)) {
                first = Routes.startOfStay(routes, sensor, first - 1);
            }
            while (last < space.periods - 1 && chance(ONE_MORE_STAY_CHANCE)) {
                last = Routes.endOfStay(routes, sensor, last + 1);
            }
        } else {
            int length = space.minStay + random.nextInt(LONGEST_SHORT_RUN * space.minStay);
            int from = period - random.nextInt(length);
            first = Math.max(0, from);
            last = Math.min(space.periods, from + length) - 1;
        }
    }

    /** Spares as much of the run as the stays that it cuts into need. */
    private void lift(int sensor) {
        int from = first == 0 ? 0 : Math.max(first, Routes.startOfStay(routes, sensor, first - 1) + space.minStay);
        int to = last == space.periods - 1
                ? last
                : Math.min(last, Routes.endOfStay(routes, sensor, last + 1) - space.minStay);
        if (from > to
                || space.isPinned(routes[0][sensor])
                || lifts.stream().anyMatch(lift -> lift.sensor() == sensor)) {
            return;
        }
        boolean wholeRoad = chance(space.terrain.wholeRoadSensors / (space.terrain.wholeRoadSensors + space.sensors));
        int reach = wholeRoad ? space.sensors : 1 + random.nextInt(2);
        int before = routes[Math.max(0, from - 1)][sensor];
        int after = routes[Math.min(space.periods - 1, to + 1)][sensor];
        int low = Math.min(before, after);
        int high = Math.max(before, after);
        for (int t = from; t <= to; t++) {
            int rank = Rows.countBelow(rows[t], counts[t], routes[t][sensor]);
            low = Math.min(low, rank >= reach ? rows[t][rank - reach] : 0);
            high = Math.max(high, rank + reach < counts[t] ? rows[t][rank + reach] : space.cells - 1);
            Rows.remove(rows[t], counts[t]--, rank);
        }
        lifts.add(new Lift(sensor, from, to, low, high));
    }

    private boolean putBack(double perMove, double temperature) {
        boolean plain = chance(TRUE_PRICE_CHANCE);
        double price =
                plain ? perMove : (perMove + temperature) * StrictMath.pow(PRICE_SPREAD, random.nextDouble(-1, 1));
        double lossShare = plain || random.nextBoolean() ? space.lossShare : 0;
        while (!lifts.isEmpty()) {
            Lift lift = lifts.remove(random.nextInt(lifts.size()));
            double heat = !lifts.isEmpty() && chance(BLIND_CHANCE) ? BLIND_HEAT : 1;
            if (!finder.find(
                    lift, routes, rows, counts, new StayFinder.Price(heat * price, lossShare), heat * temperature)) {
                return false;
            }
            for (int t = lift.first(); t <= lift.last(); t++) {
                Rows.insert(rows[t], counts[t]++, routes[t][lift.sensor()]);
            }
        }
        return true;
    }

    private int sensorIn(int period, int cell) {
        int sensor = 0;
        while (routes[period][sensor] != cell) {
            sensor++;
        }
        return sensor;
    }

    private void copy(int[][] from, int[][] to, int firstPeriod, int lastPeriod) {
        for (int t = firstPeriod; t <= lastPeriod; t++) {
            System.arraycopy(from[t], 0, to[t], 0, space.sensors);
        }
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }
}
