package waypost.core.score;

import waypost.core.problem.Problem;
import waypost.core.problem.Sample;

/** A problem's geometry and truth as running sums, so that any section costs one subtraction. Indexes count from 0. */
final class Road {
    final Problem problem;
    final int cellCount;
    final int sampleCount;

    /** From the road's start to each cell's midpoint. */
    final double[] positionM;

    /** [period][sample][cell]: the true time to the midpoint, so a section's end cells count half. */
    final double[][][] clockS;

    /** [period][sample][cell]. */
    final double[][][] mobileKmh;

    /** [period][cell]: the mean over the samples. */
    final double[][] flow;

    Road(Problem problem) {
        this.problem = problem;
        cellCount = problem.cellCount();
        sampleCount = problem.samples().size();
        positionM = sumToMidpoints(problem.cellLengthsM());
        int periods = problem.periodCount();
        clockS = new double[periods][sampleCount][];
        mobileKmh = new double[periods][sampleCount][];
        flow = new double[periods][cellCount];
        for (int period = 0; period < periods; period++) {
            for (int s = 0; s < sampleCount; s++) {
                Sample sample = problem.samples().get(s);
                clockS[period][s] = sumToMidpoints(sample.trueTimeS()[period]);
                mobileKmh[period][s] = sample.mobileSpeedKmh()[period];
                addShare(sample.flow()[period], flow[period]);
            }
        }
    }

    /** With no sensor at all, the best guess is an empty road: the fastest trip of the sample. */
    double blindErrorS(int period) {
        double sumS = 0;
        for (int s = 0; s < sampleCount; s++) {
            double fastestS = Double.POSITIVE_INFINITY;
            for (double[][] clocksS : clockS) {
                fastestS = Math.min(fastestS, clocksS[s][cellCount - 1] - clocksS[s][0]);
            }
            sumS += clockS[period][s][cellCount - 1] - clockS[period][s][0] - fastestS;
        }
        return sumS / sampleCount;
    }

    private void addShare(double[] values, double[] mean) {
        for (int i = 0; i < cellCount; i++) {
            mean[i] += values[i] / sampleCount;
        }
    }

    private static double[] sumToMidpoints(double[] values) {
        double[] sums = new double[values.length];
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += values[i];
            sums[i] = sum - values[i] / 2;
        }
        return sums;
    }
}
