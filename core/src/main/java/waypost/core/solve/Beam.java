package waypost.core.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Dynamic programming over all placements, one sensor of one period at a time, keeping only the states that the
 * {@link Prices} rate best. A narrow beam turns prices into a good plan. A beam that drops no state able to beat the
 * best plan proves it optimal, which settles problems with few sensors.
 */
final class Beam {
    private static final long MOST_BYTES = 96L << 20;
    private static final int WORK_PER_CELL = 2;
    private static final int WORK_PER_STATE = 100;

    private final Space space;
    private final RowSolver solver;
    private final Prices prices;
    private final Lane lane;
    private final Shortlist shortlist;
    private final int[] table;
    private final int[] firsts;
    private final int[] row;
    private final int[] completions;
    private final int[] arrivals;

    /** [cell]: for the sensor being moved, the last period's price, and what this period handed back. */
    private final int[] leftPrices;

    private final int[] enteredPrices;

    /** [period]: the cells and origins of the states at its end. */
    private final int[][] pastCells;

    private final int[][] pastOrigins;

    /** [period]: the least that it and the periods after it add to any plan's excess. */
    private final int[] laterExcess;

    private int firstPeriod;
    private Frontier states;
    private Frontier spare;
    private int leastDropped;

    Beam(Space space, RowSolver solver, Prices prices, Lane lane, int width) {
        this.space = space;
        this.solver = solver;
        this.prices = prices;
        this.lane = lane;
        shortlist = new Shortlist(width);
        table = new int[4 * width];
        firsts = new int[width];
        row = new int[space.sensors];
        completions = new int[space.cells];
        arrivals = new int[space.cells];
        leftPrices = new int[space.cells];
        enteredPrices = new int[space.cells];
        pastCells = new int[space.periods][];
        pastOrigins = new int[space.periods][];
        laterExcess = new int[space.periods + 1];
        states = new Frontier(width, space.sensors);
        spare = new Frontier(width, space.sensors);
    }

    /** The most states that fit in memory. */
    static int widest(Space space) {
        long bytesPerState = (long) Integer.BYTES * (space.periods + 2) * (space.sensors + 1) + 64;
        return (int) Math.max(1, Math.min(MOST_BYTES / bytesPerState, (1L << Shortlist.ID_BITS) / space.cells));
    }

    /**
     * Works out from the end of time back how much the later periods must add to any plan's excess, each result helping
     * the next: Russian doll search (Verfaillie, Lemaître and Schiex 1996).
     */
    void boundLaterPeriods(long limit) {
        for (int first = space.periods - 1; first > 0; first--) {
            laterExcess[first] = Math.max(laterExcess[first + 1], run(first, limit, true));
        }
    }

    /**
     * Looks for plans that exceed the bound by less than {@code limit}.
     *
     * @return the least by which any legal plan exceeds the bound, as far as the beam could tell
     */
    int run(long limit) {
        return run(0, limit, false);
    }

    /** With {@code onlyToBound}, it also drops the states that cannot lower its result. */
    private int run(int first, long limit, boolean onlyToBound) {
        int cap = (int) Math.min(limit, Units.HUGE);
        firstPeriod = first;
        leastDropped = cap;
        states.reset();
        Arrays.fill(leftPrices, 0);
        Arrays.fill(enteredPrices, 0);
        for (int t = first; t < space.periods && states.size > 0; t++) {
            int leastRow = prices.load(t);
            for (int sensor = 0; sensor < space.sensors && states.size > 0; sensor++) {
                move(t, sensor, leastRow, (onlyToBound ? leastDropped : cap) - laterExcess[t + 1]);
            }
            endPeriod(t);
        }
        return Arrays.stream(states.excess, 0, states.size).reduce(leastDropped, Math::min);
    }

    /** The best plans that the last {@link #run} completed, if any. */
    List<int[][]> listPlans(int most) {
        Shortlist best = new Shortlist(most);
        best.clear(Units.HUGE);
        for (int state = 0; state < states.size; state++) {
            best.add(states.excess[state], state);
        }
        List<int[][]> plans = new ArrayList<>();
        for (int i = best.trim() - 1; i >= 0; i--) {
            int[][] rows = new int[space.periods][];
            int state = (int) best.id(i);
            for (int t = space.periods - 1; t >= 0; t--) {
                rows[t] = Arrays.copyOfRange(pastCells[t], state * space.sensors, (state + 1) * space.sensors);
                state = pastOrigins[t][state];
            }
            plans.add(rows);
        }
        return plans;
    }

    private void move(int period, int sensor, int leastRow, int cap) {
        if (period > firstPeriod) {
            int shift = prices.fillLaterPrices(period - 1, sensor, leftPrices);
            int[] handed = prices.handedBack(period, sensor);
            for (int c = 0; c < space.cells; c++) {
                enteredPrices[c] = handed[c] - shift;
            }
        }
        shortlist.clear(cap);
        int groups = states.group(sensor, table, firsts);
        for (int group = 0; group < groups; group++) {
            expand(firsts[group], period, sensor, leastRow);
        }
        spare.size = shortlist.trim();
        leastDropped = Math.min(leastDropped, shortlist.limit() + laterExcess[period + 1]);
        for (int state = 0; state < spare.size; state++) {
            adopt(state, period, sensor);
        }
        lane.spend((long) WORK_PER_STATE * spare.size + (long) WORK_PER_CELL * space.cells);
        Frontier done = states;
        states = spare;
        spare = done;
    }

    /** Offers every cell that a group's sensor can reach. */
    private void expand(int first, int period, int sensor, int leastRow) {
        System.arraycopy(states.cells, first * space.sensors, row, 0, space.sensors);
        int from = space.cells;
        int to = -1;
        for (int state = first; state >= 0; state = states.next[state]) {
            if (states.excess[state] < shortlist.limit()) {
                from = Math.min(from, lowest(state, period, sensor));
                to = Math.max(to, highest(state, period, sensor));
            }
        }
        from = Math.max(from, sensor == 0 ? 0 : row[sensor - 1] + space.spacing);
        from = Math.max(from, space.lowest[sensor]);
        to = Math.min(to, Math.min(space.highest[sensor], space.nextPin(sensor == 0 ? -1 : row[sensor - 1])));
        if (from > to) {
            return;
        }
        fillArrivals(first, period, sensor, from, to);
        solver.fillCompletions(row, sensor, from, to, completions);
        long settled = (long) leastRow + states.rowExcess[first];
        for (int c = from; c <= to; c++) {
            long excess = (long) arrivals[c] + enteredPrices[c] + completions[c] - settled;
            if (excess < shortlist.limit() && space.isOpen[c]) {
                shortlist.add((int) Math.max(0, excess), (long) first * space.cells + c);
            }
        }
        lane.spend((long) WORK_PER_CELL * (to - from + 1));
    }

    private void fillArrivals(int first, int period, int sensor, int from, int to) {
        Arrays.fill(arrivals, from, to + 1, Integer.MAX_VALUE);
        for (int state = first; state >= 0; state = states.next[state]) {
            int leaving = leaving(state, sensor);
            int last = Math.min(to, highest(state, period, sensor));
            for (int c = Math.max(from, lowest(state, period, sensor)); c <= last; c++) {
                arrivals[c] = Math.min(arrivals[c], leaving);
            }
        }
    }

    /** Makes a shortlisted move into a state, from the best member of its group. */
    private void adopt(int index, int period, int sensor) {
        int cell = (int) (shortlist.id(index) % space.cells);
        int parent = -1;
        for (int state = (int) (shortlist.id(index) / space.cells); state >= 0; state = states.next[state]) {
            boolean reaches = cell >= lowest(state, period, sensor) && cell <= highest(state, period, sensor);
            if (reaches && (parent < 0 || leaving(state, sensor) < leaving(parent, sensor))) {
                parent = state;
            }
        }
        System.arraycopy(states.cells, parent * space.sensors, spare.cells, index * space.sensors, space.sensors);
        spare.cells[index * space.sensors + sensor] = cell;
        spare.excess[index] = shortlist.cost(index);
        spare.rowExcess[index] =
                states.rowExcess[parent] + shortlist.cost(index) - leaving(parent, sensor) - enteredPrices[cell];
        spare.origin[index] = states.origin[parent];
    }

    private void endPeriod(int period) {
        pastCells[period] = Arrays.copyOf(states.cells, states.size * space.sensors);
        pastOrigins[period] = Arrays.copyOf(states.origin, states.size);
        for (int state = 0; state < states.size; state++) {
            System.arraycopy(states.cells, state * space.sensors, row, 0, space.sensors);
            states.excess[state] = Math.min(Units.HUGE, states.excess[state] + solver.shortfall(row));
            states.rowExcess[state] = 0;
            states.origin[state] = state;
        }
    }

    private int leaving(int state, int sensor) {
        return states.excess[state] - leftPrices[states.cells[state * space.sensors + sensor]];
    }

    private int lowest(int state, int period, int sensor) {
        return period == firstPeriod ? 0 : states.cells[state * space.sensors + sensor] - space.back;
    }

    private int highest(int state, int period, int sensor) {
        return period == firstPeriod ? space.cells - 1 : states.cells[state * space.sensors + sensor] + space.ahead;
    }
}
