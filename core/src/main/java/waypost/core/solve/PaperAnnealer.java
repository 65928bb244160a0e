package waypost.core.solve;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The paper's Algorithm 1, as printed. The objective spans about 2 and the temperature never falls below 3, so nearly
 * every move is accepted: this is a random walk that remembers the best plan it met. Under a least stay, it treats
 * blocks of that many periods as its rows.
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
    private final int[] unpinned;
    private final int blocks;
    private final int[] movedSensor;
    private final int[] leftCell;
    private final int[] others;

    /** How many open cells lie before each cell. */
    private final int[] openBefore;

    PaperAnnealer(Search search, long seed) {
        this.search = search;
        space = search.space();
        random = new SplittableRandom(seed);
        routes = Rows.copy(search.best().rows());
        sorted = Rows.copy(routes);
        unpinned = IntStream.range(0, space.sensors)
                .filter(sensor -> !space.isPinned(routes[0][sensor]))
                .toArray();
        blocks = space.periods / space.minStay;
        movedSensor = new int[blocks];
        leftCell = new int[blocks];
        others = new int[space.sensors];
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
        for (int block = 0; block < blocks; block++) {
            movedSensor[block] = unpinned[random.nextInt(unpinned.length)];
            leftCell[block] = routes[startOf(block)][movedSensor[block]];
            place(block, movedSensor[block], drawCell(block, movedSensor[block]));
        }
        double newCost = search.costs().ofPlan(sorted) + search.moveCosts().ofRoutes(routes);
        if (newCost < cost || random.nextDouble() < StrictMath.exp((cost - newCost) / temperature)) {
            search.best().offer(space.isRuled() ? routes : sorted, newCost);
            return newCost;
        }
        for (int block = 0; block < blocks; block++) {
            place(block, movedSensor[block], leftCell[block]);
        }
        return cost;
    }

    /** A free cell that keeps the step window, rule (9). The sensor's own cell counts, so there always is one. */
    private int drawCell(int block, int sensor) {
        int low = 0;
        int high = space.cells - 1;
        if (block > 0) {
            low = Math.max(low, routes[startOf(block - 1)][sensor] - space.back);
            high = Math.min(high, routes[startOf(block - 1)][sensor] + space.ahead);
        }
        if (block + 1 < blocks) {
            low = Math.max(low, routes[startOf(block + 1)][sensor] - space.ahead);
            high = Math.min(high, routes[startOf(block + 1)][sensor] + space.back);
        }
        int[] row = sorted[startOf(block)];
        int own = routes[startOf(block)][sensor];
        System.arraycopy(row, 0, others, 0, space.sensors);
        Rows.remove(others, space.sensors, Rows.countBelow(row, space.sensors, own));
        while (true) {
            int cell = space.open[random.nextInt(openBefore[low], openBefore[high + 1])];
            if (space.fits(others, space.sensors - 1, cell)) {
                return cell;
            }
        }
    }

    private void place(int block, int sensor, int cell) {
        for (int t = startOf(block); t < startOf(block + 1) && cell != routes[t][sensor]; t++) {
            Rows.replace(sorted[t], routes[t][sensor], cell);
            routes[t][sensor] = cell;
        }
    }

    /** The last block takes the periods that are left over. */
    private int startOf(int block) {
        return block == blocks ? space.periods : block * space.minStay;
    }
}
