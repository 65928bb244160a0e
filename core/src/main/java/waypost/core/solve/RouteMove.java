package waypost.core.solve;

import java.util.SplittableRandom;

/**
 * The annealer's proposal: lifts one to three sensors off the road for a run of periods, then puts each back along its
 * best route given the others. The periods on either side of the run are pinned, so the new routes join the old.
 */
final class RouteMove {
    private static final int MOST_LIFTED = 3;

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

    /** Returns false if the lifted sensors found no way back. */
    boolean propose(int[][] current, double temperature) {
        choosePeriods();
        for (int t = first; t <= last; t++) {
            System.arraycopy(current[t], 0, rows[t], 0, space.sensors);
        }
        int lifts = Math.min(space.sensors, random.nextDouble() >= 0.5 ? 1 : random.nextDouble() >= 0.3 ? 2 : 3);
        int index = random.nextInt(space.sensors);
        boolean switching = random.nextBoolean();
        for (int done = 0; done < lifts; done++) {
            int count = space.sensors - done;
            index = random.nextDouble() < 0.8
                    ? Math.max(0, Math.min(count - 1, index - random.nextInt(2)))
                    : random.nextInt(count);
            lift(done, index, switching);
        }
        int start = random.nextInt(lifts);
        int reach = random.nextDouble() < 0.2 ? space.sensors : 1 + random.nextInt(2);
        for (int done = 0; done < lifts; done++) {
            int count = space.sensors - lifts + done;
            setBounds((start + done) % lifts, count, reach);
            if (!finder.insert(rows, count, first, last, temperature)) {
                return false;
            }
        }
        return true;
    }

    private void choosePeriods() {
        int length = 1 + (int) (16 * random.nextDouble());
        int from = random.nextInt(1 - length, space.periods);
        int to = from + length - 1;
        if (random.nextDouble() < 0.2) {
            int kind = random.nextInt(3);
            from = kind == 0 ? from : 0;
            to = kind == 1 ? to : space.periods;
        }
        firstPinned = from > 0;
        lastPinned = to < space.periods - 1;
        first = Math.max(0, from - 1);
        last = Math.min(space.periods - 1, to + 1);
    }

    /** Lifts one cell per period. It may switch to a neighbouring sensor where those left behind stay legal. */
    private void lift(int done, int firstIndex, boolean switching) {
        int count = space.sensors - done;
        int index = firstIndex;
        for (int t = first; t <= last; t++) {
            int nextIndex = index;
            if (switching && t < last && random.nextDouble() < 0.1 * 2) {
                int other = random.nextBoolean() ? index + 1 : index - 1;
                if (other >= 0 && other < count && space.allows(rows[t][other], rows[t + 1][index])) {
                    nextIndex = other;
                }
            }
            Rows.insert(lifted[t], done, Rows.remove(rows[t], count, index));
            index = nextIndex;
        }
    }

    /** Lets the route stray from where a lifted sensor stood, as far as the {@code reach}-th sensor on either side. */
    private void setBounds(int which, int count, int reach) {
        for (int t = first; t <= last; t++) {
            int cell = lifted[t][which];
            if ((t == first && firstPinned) || (t == last && lastPinned)) {
                finder.low[t] = cell;
                finder.high[t] = cell;
            } else {
                int next = 0;
                while (next < count && rows[t][next] < cell) {
                    next++;
                }
                finder.low[t] = next >= reach ? rows[t][next - reach] : 0;
                finder.high[t] = next + reach <= count ? rows[t][next + reach - 1] : space.cells - 1;
            }
        }
    }
}
