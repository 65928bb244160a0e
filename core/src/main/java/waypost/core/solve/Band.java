package waypost.core.solve;

import java.util.Arrays;

/**
 * The costs from each cell to those near it on one side, and their min-plus product. The rows of a block start at the
 * same cell, so the product indexes all its arrays alike, which the JIT needs in order to vectorise it. A native
 * executable's compiler does not vectorise, and gets a form with the same result that stays in registers.
 */
final class Band {
    static final int BLOCK = 8;

    private static final boolean IS_NATIVE = System.getProperty("org.graalvm.nativeimage.imagecode") != null;

    /** [cell][other - start(cell)]; {@link Units#HUGE} where there is no such pair. */
    final int[][] rows;

    private final int cells;
    private final int reachBack;

    private Band(int cells, int reachBack, int reachAhead) {
        this.cells = cells;
        this.reachBack = reachBack;
        rows = new int[(cells + BLOCK - 1) / BLOCK * BLOCK][];
        for (int cell = 0; cell < rows.length; cell++) {
            rows[cell] = new int[Math.min(cells, cell / BLOCK * BLOCK + BLOCK + reachAhead) - start(cell)];
            Arrays.fill(rows[cell], Units.HUGE);
        }
    }

    /** The reach is a multiple of {@link #BLOCK}. */
    static Band ahead(int cells, int reach) {
        return new Band(cells, 0, reach);
    }

    static Band behind(int cells, int reach) {
        return new Band(cells, reach, 0);
    }

    int start(int cell) {
        return Math.max(0, cell / BLOCK * BLOCK - reachBack);
    }

    /**
     * Sets each {@code out[c]} to the least of {@code in[a]} plus the cost from a to c, or to {@link Units#HUGE}.
     *
     * @param mirror holds the same costs, seen from their other ends
     * @param in has an entry for each of {@link #rows}, and 0 past the last cell
     */
    void multiply(Band mirror, int[] in, int[] out, int[] scratch) {
        if (IS_NATIVE) {
            mirror.gather(in, out, scratch);
        } else {
            scatter(in, out, scratch);
        }
    }

    /** The mirror's product, two cells of {@code out} at a time. */
    void gather(int[] in, int[] out, int[] scratch) {
        for (int cell = 0; cell < cells; cell += 2) {
            if (cell % BLOCK == 0) {
                System.arraycopy(in, start(cell), scratch, 0, rows[cell].length);
            }
            long both = leastSums(rows[cell], rows[cell + 1], scratch);
            out[cell] = (int) (both >> Integer.SIZE);
            if (cell + 1 < cells) {
                out[cell + 1] = (int) both;
            }
        }
    }

    /** That of the first row is the high half. */
    private static long leastSums(int[] row0, int[] row1, int[] in) {
        int least0 = Units.HUGE;
        int least1 = Units.HUGE;
        for (int i = 0; i < row0.length; i++) {
            int value = in[i];
            least0 = Math.min(least0, row0[i] + value);
            least1 = Math.min(least1, row1[i] + value);
        }
        return (long) least0 << Integer.SIZE | Integer.toUnsignedLong(least1);
    }

    /** The product, four cells of {@code in} at a time. */
    private void scatter(int[] in, int[] out, int[] scratch) {
        Arrays.fill(out, Units.HUGE);
        for (int first = 0; first < cells; first += BLOCK) {
            int length = rows[first].length;
            System.arraycopy(out, start(first), scratch, 0, length);
            lowerByFour(in, first, scratch);
            lowerByFour(in, first + BLOCK / 2, scratch);
            System.arraycopy(scratch, 0, out, start(first), length);
        }
    }

    private void lowerByFour(int[] in, int first, int[] least) {
        int[] row0 = rows[first];
        int[] row1 = rows[first + 1];
        int[] row2 = rows[first + 2];
        int[] row3 = rows[first + 3];
        int in0 = in[first];
        int in1 = in[first + 1];
        int in2 = in[first + 2];
        int in3 = in[first + 3];
        for (int i = 0; i < row0.length; i++) {
            int low = Units.min(Units.min(in0 + row0[i], in1 + row1[i]), Units.min(in2 + row2[i], in3 + row3[i]));
            least[i] = Units.min(low, least[i]);
        }
    }
}
