package waypost.core.score;

/** The mean of some sensors' readings in one period of one sample; the variance is the mean speed's. */
record Readings(double speedKmh, double variance, double flow) {

    /** Equation (2). Cells count from 1; there is at least one. */
    static Readings mean(int[] cells, double[] speedsKmh, double error, double[] flows) {
        double speedKmh = 0;
        double variance = 0;
        double flow = 0;
        for (int cell : cells) {
            double weightedKmh = speedsKmh[cell - 1] / cells.length;
            speedKmh += weightedKmh;
            variance += error * weightedKmh * error * weightedKmh;
            flow += flows[cell - 1] / cells.length;
        }
        return new Readings(speedKmh, variance, flow);
    }

    /** Equations (15) and (17), where the other's share of the speed is a half. */
    Readings fuse(Readings other, double share) {
        return new Readings(
                (1 - share) * speedKmh + share * other.speedKmh,
                (1 - share) * (1 - share) * variance + share * share * other.variance,
                (flow + other.flow) / 2);
    }
}
