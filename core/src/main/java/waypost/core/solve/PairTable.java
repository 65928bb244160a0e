package waypost.core.solve;

import waypost.core.parallel.Threads;
import waypost.core.score.ChainErrors;

/**
 * M1's section costs. Where memory is short it holds only the pairs of cells that lie near each other; the others are
 * computed on demand.
 */
final class PairTable {
    /** [period]: the costs to later cells, and to earlier ones. */
    final Band[] ahead;

    final Band[] behind;

    private final int cells;
    private final int reach;

    /** Takes no more than about {@code maxBytes}, and holds nothing if that is too little for any band. */
    PairTable(ChainErrors errors, long maxBytes) {
        int periods = errors.problem().periodCount();
        cells = errors.problem().cellCount();
        int fitting = (cells - 1) / Band.BLOCK * Band.BLOCK;
        while (fitting >= 0 && periods * bytesPerPeriod(fitting) > maxBytes) {
            fitting -= Band.BLOCK;
        }
        reach = fitting;
        ahead = new Band[periods];
        behind = new Band[periods];
    }

    private long bytesPerPeriod(long width) {
        return Integer.BYTES * (width + Band.BLOCK) * (2L * cells - width);
    }

    boolean isComplete() {
        return holds(0, cells - 1);
    }

    /** The first cell whose pair with this later one it holds. */
    int startOfReach(int later) {
        return Math.max(0, (later & -Band.BLOCK) - reach);
    }

    /** The first cell past those whose pair with this earlier one it holds. */
    int endOfReach(int earlier) {
        return (earlier & -Band.BLOCK) + Band.BLOCK + reach;
    }

    boolean holds(int earlier, int later) {
        return later < endOfReach(earlier);
    }

    /**
     * Takes an open cell's errors to all earlier cells. Threads may store different periods at once. What an error
     * costs depends on the ranges, so until {@link #price} the entries are the bits of floats.
     */
    void store(int period, int cell, double[] errorsS) {
        if (reach < 0) {
            return;
        }
        if (behind[period] == null) {
            behind[period] = Band.behind(cells, reach);
        }
        int[] row = behind[period].rows[cell];
        int start = behind[period].start(cell);
        for (int other = start; other < cell; other++) {
            // One step down undoes any rounding up.
            row[other - start] = Math.max(0, Float.floatToRawIntBits((float) errorsS[other]) - 1);
        }
    }

    /** Turns the stored errors into costs. */
    void price(Space space, Weights weights, Units units, int threads) {
        if (reach >= 0) {
            Threads.forEach(ahead.length, threads, period -> {
                ahead[period] = Band.ahead(cells, reach);
                for (int cell : space.open) {
                    price(space, period, cell, weights.perErrorS() / units.size());
                }
            });
        }
    }

    private void price(Space space, int period, int cell, double unitsPerS) {
        int[] row = behind[period].rows[cell];
        int start = behind[period].start(cell);
        int[][] mirror = ahead[period].rows;
        for (int other = start; other < cell; other++) {
            int cost = space.mayFollow(other, cell)
                    ? Math.min(Units.HUGE, (int) (Float.intBitsToFloat(row[other - start]) * unitsPerS))
                    : Units.HUGE;
            row[other - start] = cost;
            mirror[other][cell - (other & -Band.BLOCK)] = cost;
        }
    }

    /** For a pair that it holds. */
    int get(int period, int earlier, int later) {
        return ahead[period].rows[earlier][later - (earlier & -Band.BLOCK)];
    }
}
