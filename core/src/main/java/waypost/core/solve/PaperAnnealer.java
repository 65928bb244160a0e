package waypost.core.solve;

import java.util.SplittableRandom;

/**
 * The paper's Algorithm 1, as printed. The objective spans about 2 and the temperature never falls below 3, so nearly
 * every move is accepted: this is a random walk that remembers the best plan it met.
 */
final class PaperAnnealer {
    private static final double FIRST_TEMPERATURE = 97;
    private static final double LAST_TEMPERATURE = 3;
    private static final double COOLING = 0.95;
    private static final int MOVES_PER_TEMPERATURE = 10_000;
    private static final int MOVES_PER_POLL = 4;

    private final Search search;
    private final Space space;
    private final SplittableRandom random;

    /** Columns are routes, which may cross; {@code sorted} holds the same rows for scoring. */
    private final int[][] routes;

    private final int[][] sorted;
    private final int[] movedSensor;
    private final int[] leftCell;

    /** How many open cells lie before each cell. */
    private final int[] openBefore;

    PaperAnnealer(Search search, long seed) {
        this.search = search;
        space = search.space();
        random = new SplittableRandom(seed);
        routes = Rows.copy(search.best().rows());
        sorted = Rows.copy(routes);
        movedSensor = new int[space.periods];
        leftCell = new int[space.periods];
        openBefore = new int[space.cells + 1];
        for (int cell = 0; cell < space.cells; cell++) {
            openBefore[cell + 1] = openBefore[cell] + (space.isOpen[cell] ? 1 : 0);
        }
    }

    void run() {
        double cost = search.best().cost();
        long movesLeft = search.budget().workPerLane(1) / Lane.WORK_PER_STEP;
        for (double temperature = FIRST_TEMPERATURE; temperature >= LAST_TEMPERATURE; temperature *= COOLING) {
            for (int move = 0; move < MOVES_PER_TEMPERATURE; move++) {
                if (movesLeft-- == 0 || (move % MOVES_PER_POLL == 0 && search.isOver())) {
                    return;
                }
                cost = step(cost, temperature);
            }
        }
    }

    /** Steps 2 and 3: replaces one random element of every row, then accepts that or takes it back. */
    private double step(double cost, double temperature) {
        for (int t = 0; t < space.periods; t++) {
            movedSensor[t] = random.nextInt(space.sensors);
            leftCell[t] = routes[t][movedSensor[t]];
            place(t, movedSensor[t], drawCell(t, movedSensor[t]));
        }
        double newCost = search.costs().ofPlan(sorted);
        if (newCost < cost || random.nextDouble() < StrictMath.exp((cost - newCost) / temperature)) {
            search.best().offer(sorted, newCost);
            return newCost;
        }
        for (int t = 0; t < space.periods; t++) {
            place(t, movedSensor[t], leftCell[t]);
        }
        return cost;
    }

    /** A free cell that keeps the step window, rule (9). The sensor's own cell counts, so there always is one. */
    private int drawCell(int period, int sensor) {
        int low = 0;
        int high = space.cells - 1;
        if (period > 0) {
            low = Math.max(low, routes[period - 1][sensor] - space.back);
            high = Math.min(high, routes[period - 1][sensor] + space.ahead);
        }
        if (period + 1 < space.periods) {
            low = Math.max(low, routes[period + 1][sensor] - space.ahead);
            high = Math.min(high, routes[period + 1][sensor] + space.back);
        }
        while (true) {
            int cell = space.open[random.nextInt(openBefore[low], openBefore[high + 1])];
            if (cell == routes[period][sensor] || !Rows.contains(sorted[period], cell)) {
                return cell;
            }
        }
    }

    private void place(int period, int sensor, int cell) {
        if (cell != routes[period][sensor]) {
            Rows.replace(sorted[period], routes[period][sensor], cell);
            routes[period][sensor] = cell;
        }
    }
}
