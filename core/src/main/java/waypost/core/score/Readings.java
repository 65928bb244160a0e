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

    /** Equations (15) and (17). */
    Readings fuse(Readings other) {
        return new Readings((speedKmh + other.speedKmh) / 2, (variance + other.variance) / 4, (flow + other.flow) / 2);
    }
}
