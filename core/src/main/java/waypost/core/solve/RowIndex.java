package waypost.core.solve;

import java.util.Arrays;
import java.util.List;

/** Finds the first of many rows that lies within a step of a given one, testing 64 rows at a time. */
final class RowIndex {
    private final int words;
    private final int[] lowest;
    private final int[] highest;

    /** Per sensor, one bit set per cell from below its lowest to its highest: the rows that have it there or before. */
    private final long[][] upTo;

    private final int[] includedAt;
    private final int[] excludedAt;

    RowIndex(List<PooledRow> rows, int sensors) {
        words = (rows.size() + Long.SIZE - 1) / Long.SIZE;
        lowest = new int[sensors];
        highest = new int[sensors];
        upTo = new long[sensors][];
        includedAt = new int[sensors];
        excludedAt = new int[sensors];
        Arrays.fill(lowest, Integer.MAX_VALUE);
        for (PooledRow row : rows) {
            for (int i = 0; i < sensors; i++) {
                lowest[i] = Math.min(lowest[i], row.cells[i]);
                highest[i] = Math.max(highest[i], row.cells[i]);
            }
        }
        for (int i = 0; i < sensors; i++) {
            upTo[i] = buildBits(rows, i);
        }
    }

    private long[] buildBits(List<PooledRow> rows, int sensor) {
        long[] bits = new long[offset(sensor, highest[sensor]) + words];
        for (int r = 0; r < rows.size(); r++) {
            bits[offset(sensor, rows.get(r).cells[sensor]) + r / Long.SIZE] |= 1L << (r % Long.SIZE);
        }
        for (int at = words; at < bits.length; at++) {
            bits[at] |= bits[at - words];
        }
        return bits;
    }

    /** The first row with each sensor at most {@code before} cells before and {@code after} after; -1 if none. */
    int findFirst(int[] cells, int before, int after) {
        for (int i = 0; i < cells.length; i++) {
            includedAt[i] = offset(i, cells[i] + after);
            excludedAt[i] = offset(i, cells[i] - before - 1);
        }
        for (int word = 0; word < words; word++) {
            long matches = -1;
            for (int i = 0; i < cells.length && matches != 0; i++) {
                matches &= upTo[i][includedAt[i] + word] & ~upTo[i][excludedAt[i] + word];
            }
            if (matches != 0) {
                return word * Long.SIZE + Long.numberOfTrailingZeros(matches);
            }
        }
        return -1;
    }

    private int offset(int sensor, int cell) {
        return words * Math.max(0, Math.min(cell, highest[sensor]) - lowest[sensor] + 1);
    }
}
