package waypost.ingest.field;

/** A weighted mean for each period. */
final class PeriodMeans {
    private final double[] sums;
    private final double[] weights;

    PeriodMeans(int periods) {
        sums = new double[periods];
        weights = new double[periods];
    }

    /** A value of NaN is left out; a weight of NaN spoils the period's mean. */
    void add(int period, double value, double weight) {
        if (!Double.isNaN(value)) {
            sums[period] += value * weight;
            weights[period] += weight;
        }
    }

    /** NaN where nothing has weight. */
    double mean(int period) {
        return weights[period] > 0 ? sums[period] / weights[period] : Double.NaN;
    }
}
