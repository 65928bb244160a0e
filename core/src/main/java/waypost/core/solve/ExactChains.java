package waypost.core.solve;

import java.util.Arrays;
import java.util.Optional;
import waypost.core.score.ChainErrors;
import waypost.core.score.ChainPath;

/** The two cases of model M1 that a shortest path solves exactly: parked sensors, and free relocation. */
final class ExactChains {
    private static final double ILLEGAL = Double.POSITIVE_INFINITY;

    private final ChainErrors errors;
    private final Space space;

    /** [cell][earlier cell], summed over the periods; empty when that would not fit in memory. */
    private final double[][] summedPairsS;

    /** Adding and subtracting this rounds an error so that sums are exact, whichever thread comes first. */
    private final double rounderS;

    ExactChains(ChainErrors errors, Space space, long maxBytes) {
        this.errors = errors;
        this.space = space;
        boolean fits = (long) Double.BYTES * space.cells * space.cells / 2 <= maxBytes;
        summedPairsS = new double[fits ? space.cells : 0][];
        rounderS = errors.ceilingS();
        Arrays.setAll(summedPairsS, cell -> new double[cell + 1]);
    }

    /** Takes one period's errors from an open cell to all earlier cells, on any thread. */
    void store(int cell, double[] errorsS) {
        if (summedPairsS.length > 0) {
            double[] sumsS = summedPairsS[cell];
            synchronized (sumsS) {
                for (int other = 0; other < cell; other++) {
                    sumsS[other] += (errorsS[other] + rounderS) - rounderS;
                }
            }
        }
    }

    /** The best parked layout, over the periods stored; empty on a road too long to sum. */
    Optional<int[]> findParked(Weights weights, int[] periods) {
        if (summedPairsS.length == 0) {
            return Optional.empty();
        }
        ChainPath path = new ChainPath(space.sensors, space.cells);
        double[] links = new double[space.cells];
        for (int cell : space.open) {
            System.arraycopy(summedPairsS[cell], 0, links, 0, cell);
            add(path, cell, links, periods, weights);
        }
        return Optional.of(path.cells());
    }

    /** The best row of one period taken alone. */
    int[] bestRow(int period, Weights weights) {
        int[] periods = {period};
        ChainPath path = new ChainPath(space.sensors, space.cells);
        double[] links = new double[space.cells];
        for (int cell : space.open) {
            errors.fillPairs(period, cell, 0, cell, links);
            add(path, cell, links, periods, weights);
        }
        return path.cells();
    }

    private void add(ChainPath path, int cell, double[] links, int[] periods, Weights weights) {
        for (int other = 0; other < cell; other++) {
            links[other] = space.mayFollow(other, cell) ? links[other] * weights.perErrorS() : ILLEGAL;
        }
        double own = 0;
        double head = space.mayFollow(-1, cell) ? 0 : ILLEGAL;
        double tail = space.mayFollow(cell, space.cells) ? 0 : ILLEGAL;
        for (int t : periods) {
            own += weights.cost(0, errors.flows(t)[cell]);
            head += weights.cost(errors.headS(t, cell), 0);
            tail += weights.cost(errors.tailS(t, cell), 0);
        }
        path.add(cell, links, own, head, tail);
    }
}
