package waypost.core.score;

import java.util.Arrays;

/**
 * The cheapest placement of M sensors along a chain: a shortest path with exactly M stops (Ban et al. 2009). It is fed
 * the open cells in rising order, so no table of pairs is kept. Cells count from 0.
 */
public final class ChainPath {
    // Predecessors are scanned in blocks, and a block whose least possible cost cannot win is skipped.
    private static final int BLOCK = 16;
    private static final double NONE = Double.POSITIVE_INFINITY;

    private final double[][] cost;
    private final double[][] blockCost;
    private final int[][] previous;
    private final double[] blockLink;
    private int latestCell;
    private int endCell;
    private double total = NONE;

    public ChainPath(int sensors, int cellCount) {
        cost = new double[sensors][cellCount];
        previous = new int[sensors][cellCount];
        blockLink = new double[cellCount / BLOCK + 1];
        blockCost = new double[sensors][blockLink.length];
        for (int k = 0; k < sensors; k++) {
            Arrays.fill(cost[k], NONE);
            Arrays.fill(blockCost[k], NONE);
        }
    }

    /**
     * Offers the next open cell.
     *
     * @param links the cost of the section from each earlier cell to this one
     * @param own the cost of standing here
     * @param head the cost of the road before it, if it holds the first sensor
     * @param tail the cost of the road after it, if it holds the last
     */
    public void add(int cell, double[] links, double own, double head, double tail) {
        int blocks = (cell + BLOCK - 1) / BLOCK;
        for (int block = 0; block < blocks; block++) {
            blockLink[block] = least(links, block * BLOCK, Math.min(cell, (block + 1) * BLOCK));
        }
        int last = cost.length - 1;
        for (int k = last; k > 0; k--) {
            int from = bestPrevious(k, cell, links, blocks);
            previous[k][cell] = from;
            set(k, cell, cost[k - 1][from] + links[from] + own);
        }
        set(0, cell, head + own);
        latestCell = cell;
        if (cost[last][cell] + tail < total) {
            total = cost[last][cell] + tail;
            endCell = cell;
        }
    }

    public double total() {
        return total;
    }

    /** The cheapest placement, in rising order. */
    public int[] cells() {
        int[] cells = new int[cost.length];
        int cell = endCell;
        for (int k = cells.length - 1; k >= 0; k--) {
            cells[k] = cell;
            cell = previous[k][cell];
        }
        return cells;
    }

    private int bestPrevious(int k, int cell, double[] links, int blocks) {
        double[] before = cost[k - 1];
        double[] blockBefore = blockCost[k - 1];
        // The neighbouring cell's choice is usually good here too, which rules out most blocks.
        int best = previous[k][latestCell];
        double bestCost = before[best] + links[best];
        for (int block = 0; block < blocks; block++) {
            if (blockBefore[block] + blockLink[block] < bestCost) {
                int end = Math.min(cell, (block + 1) * BLOCK);
                for (int from = block * BLOCK; from < end; from++) {
                    if (before[from] + links[from] < bestCost) {
                        bestCost = before[from] + links[from];
                        best = from;
                    }
                }
            }
        }
        return best;
    }

    private void set(int k, int cell, double value) {
        cost[k][cell] = value;
        blockCost[k][cell / BLOCK] = Math.min(blockCost[k][cell / BLOCK], value);
    }

    private static double least(double[] values, int from, int to) {
        double least = NONE;
        for (int i = from; i < to; i++) {
            if (values[i] < least) {
                least = values[i];
            }
        }
        return least;
    }
}
