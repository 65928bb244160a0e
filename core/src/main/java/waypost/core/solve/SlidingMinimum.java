package waypost.core.solve;

/** The least value within reach of each cell, in time that does not grow with the reach (van Herk 1992). */
final class SlidingMinimum {
    private final int before;
    private final int after;
    private final int[] prefix;
    private final int[] suffix;

    /** The window of cell c runs from {@code c - before} to {@code c + after}. */
    SlidingMinimum(int cells, int before, int after) {
        this.before = before;
        this.after = after;
        prefix = new int[cells];
        suffix = new int[cells];
    }

    /** Sets {@code out[c]} for c in [from, to] from the values in [low, high], which every such window must meet. */
    void fill(int[] values, int low, int high, int from, int to, int[] out) {
        if (to - before <= low) {
            fillPrefix(values, low, high);
            for (int c = from; c <= to; c++) {
                out[c] = prefix[Math.min(c + after, high)];
            }
            return;
        }
        // Blocks of one window's width: a window is the end of one block and the start of the next.
        int width = before + after + 1;
        int lastStart = low;
        for (int start = low; start <= high; start += width) {
            fillPrefix(values, start, Math.min(start + width - 1, high));
            fillSuffix(values, start, Math.min(start + width - 1, high));
            lastStart = start;
        }
        for (int c = from; c <= to; c++) {
            int left = c - before;
            int rest = prefix[Math.min(c + after, high)];
            out[c] = left <= low ? rest : left >= lastStart ? suffix[left] : Math.min(suffix[left], rest);
        }
    }

    private void fillPrefix(int[] values, int from, int to) {
        int least = Integer.MAX_VALUE;
        for (int c = from; c <= to; c++) {
            least = Math.min(least, values[c]);
            prefix[c] = least;
        }
    }

    private void fillSuffix(int[] values, int from, int to) {
        int least = Integer.MAX_VALUE;
        for (int c = to; c >= from; c--) {
            least = Math.min(least, values[c]);
            suffix[c] = least;
        }
    }
}
