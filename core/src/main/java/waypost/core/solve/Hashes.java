package waypost.core.solve;

/** 64-bit fingerprints of cell lists; the JDK's 32-bit polynomial clashes on small, close numbers. */
final class Hashes {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private Hashes() {}

    static long of(long salt, int[] cells, int from, int to) {
        long hash = mix(salt + 1);
        for (int i = from; i < to; i++) {
            hash = mix(hash + cells[i] + 1);
        }
        return hash;
    }

    private static long mix(long value) {
        long product = value * GOLDEN_RATIO;
        return product ^ (product >>> 32);
    }
}
