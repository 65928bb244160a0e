package waypost.core.solve;

/** Keeps the cheapest of many candidates, each a cost of 0 or more and a number that identifies it. */
final class Shortlist {
    static final int ID_BITS = 33;

    private final int capacity;
    private final long[] entries;
    private int size;
    private int limit;

    Shortlist(int capacity) {
        this.capacity = capacity;
        entries = new long[2 * capacity];
    }

    /** Starts anew; {@code newLimit} is at most {@link Units#HUGE}. */
    void clear(int newLimit) {
        size = 0;
        limit = newLimit;
    }

    /** Every candidate that was dropped cost at least this, and no dearer one need be offered. */
    int limit() {
        return limit;
    }

    void add(int cost, long id) {
        entries[size++] = (long) cost << ID_BITS | id;
        if (size == entries.length) {
            trim();
        }
    }

    /** Drops all but the cheapest, by Hoare's selection, and returns how many are left. */
    int trim() {
        if (size > capacity) {
            for (int low = 0, high = size - 1; low < high; ) {
                int split = partition(low, high);
                if (capacity <= split) {
                    high = split;
                } else {
                    low = split + 1;
                }
            }
            limit = Math.min(limit, cost(capacity));
            size = capacity;
        }
        return size;
    }

    private int partition(int low, int high) {
        long pivot = entries[(low + high) >>> 1];
        for (int i = low, j = high; ; i++, j--) {
            while (entries[i] < pivot) {
                i++;
            }
            while (entries[j] > pivot) {
                j--;
            }
            if (i >= j) {
                return j;
            }
            long swapped = entries[i];
            entries[i] = entries[j];
            entries[j] = swapped;
        }
    }

    int cost(int index) {
        return (int) (entries[index] >>> ID_BITS);
    }

    long id(int index) {
        return entries[index] & ((1L << ID_BITS) - 1);
    }
}
