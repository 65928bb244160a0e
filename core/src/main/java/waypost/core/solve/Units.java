package waypost.core.solve;

/**
 * Costs as integers, whose sums are exact and whose minimum vectorises. They are rounded down and capped, so a bound
 * on them is a bound on the real costs.
 */
final class Units {
    /** Stands for a cost too high to matter. Three of them still add up without overflow. */
    static final int HUGE = 1 << 29;

    private static final int UNITS_PER_SENSOR = 1 << 22;
    private static final int MOST_SENSORS = 16;

    private final double size;
    private final double perCost;

    private Units(double size) {
        this.size = size;
        perCost = 1 / size;
    }

    /** The cost of one unit. */
    double size() {
        return size;
    }

    /** Fine enough to prove a plan optimal, with room for prices of many times what a sensor can gain. */
    static Units of(double largestRowCost, int sensors) {
        return new Units((largestRowCost > 0 ? largestRowCost : 1) / perRow(sensors));
    }

    /** The units of the dearest row. */
    static int perRow(int sensors) {
        return UNITS_PER_SENSOR * Math.max(1, Math.min(MOST_SENSORS, sensors));
    }

    /** For a cost of 0 or more. */
    int floor(double cost) {
        return Math.min(HUGE, (int) (cost * perCost));
    }

    /** Java 17 vectorises this form, but not {@link Math#min(int, int)}. */
    static int min(int a, int b) {
        int difference = a - b;
        return b + (difference & (difference >> 31));
    }

    static int least(int[] values) {
        int least = Integer.MAX_VALUE;
        for (int value : values) {
            least = Math.min(least, value);
        }
        return least;
    }

    /** The first of the least values in [from, to]. */
    static int indexOfLeast(int[] values, int from, int to) {
        long least = Long.MAX_VALUE;
        for (int i = from; i <= to; i++) {
            least = Math.min(least, (long) values[i] << Integer.SIZE | i);
        }
        return (int) least;
    }
}
