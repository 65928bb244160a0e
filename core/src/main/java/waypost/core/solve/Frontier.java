package waypost.core.solve;

import java.util.Arrays;

/** A beam's states. Each is a plan up to some sensor of some period, of which only the latest cells still matter. */
final class Frontier {
    private final int sensors;

    /** [state * sensors + sensor]: this period's cell for the sensors already placed, else the last period's. */
    final int[] cells;

    /** The least by which any plan that starts so exceeds the bound. */
    final int[] excess;

    /** The part of that which is due to this period's row. */
    final int[] rowExcess;

    /** The state at the end of the last period from which it grew. */
    final int[] origin;

    /** After {@link #group}: the next state of the same group, or -1. */
    final int[] next;

    int size;

    Frontier(int width, int sensors) {
        this.sensors = sensors;
        cells = new int[width * sensors];
        excess = new int[width];
        rowExcess = new int[width];
        origin = new int[width];
        next = new int[width];
    }

    /** Leaves the one state that has placed nothing. */
    void reset() {
        size = 1;
        excess[0] = 0;
        rowExcess[0] = 0;
    }

    /**
     * Chains the states that differ only in this sensor's cell, and so become equal once it moves.
     *
     * @param table working space of at least four times the states
     * @return how many groups there are; {@code firsts} gets the first state of each
     */
    int group(int sensor, int[] table, int[] firsts) {
        int mask = 4 * Integer.highestOneBit(size) - 1;
        Arrays.fill(table, 0, mask + 1, -1);
        int groups = 0;
        for (int state = 0; state < size; state++) {
            int at = state * sensors;
            int slot = (int) Hashes.of(Hashes.of(0, cells, at, at + sensor), cells, at + sensor + 1, at + sensors);
            while (table[slot & mask] >= 0 && !agree(at, table[slot & mask] * sensors, sensor)) {
                slot++;
            }
            int first = table[slot & mask];
            if (first < 0) {
                table[slot & mask] = state;
                firsts[groups++] = state;
                next[state] = -1;
            } else {
                next[state] = next[first];
                next[first] = state;
            }
        }
        return groups;
    }

    private boolean agree(int at, int otherAt, int except) {
        for (int i = 0; i < sensors; i++) {
            if (i != except && cells[at + i] != cells[otherAt + i]) {
                return false;
            }
        }
        return true;
    }
}
