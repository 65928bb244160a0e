package waypost.core.score;

import java.util.Arrays;
import waypost.core.problem.Problem;

/**
 * Model M1 for solvers: a period's error is a chain of sections, each of which depends only on the sensors at its
 * ends. Errors are means over the samples. Cells count from 0.
 */
public final class ChainErrors {
    private final Road road;
    private final double errorSquared;

    public ChainErrors(Scorer scorer) {
        road = scorer.road();
        errorSquared = road.problem.mobileError() * road.problem.mobileError();
    }

    public Problem problem() {
        return road.problem;
    }

    /** Each cell's term of equation (6); do not change the array. */
    public double[] flows(int period) {
        return road.flow[period];
    }

    /** More than any section's errors add up to over all periods. */
    public double ceilingS() {
        int last = road.cellCount - 1;
        double sumS = 0;
        for (int period = 0; period < road.clockS.length; period++) {
            for (int s = 0; s < road.sampleCount; s++) {
                double slowestKmh = Double.POSITIVE_INFINITY;
                for (double kmh : road.mobileKmh[period][s]) {
                    slowestKmh = kmh < slowestKmh ? kmh : slowestKmh;
                }
                sumS += road.clockS[period][s][last] + 2 * TimeError.KMH_PER_MPS * road.positionM[last] / slowestKmh;
            }
        }
        return sumS / road.sampleCount;
    }

    /** The first section, when the first sensor stands in {@code cell}. */
    public double headS(int period, int cell) {
        return oneSensorS(period, cell, 0, cell);
    }

    /** The last section, when the last sensor stands in {@code cell}. */
    public double tailS(int period, int cell) {
        return oneSensorS(period, cell, cell, road.cellCount - 1);
    }

    /** The section between sensors in two cells, given in either order. */
    public double pairS(int period, int a, int b) {
        double sumS = 0;
        for (int s = 0; s < road.sampleCount; s++) {
            sumS += pairS(road.clockS[period][s], road.mobileKmh[period][s], a, b);
        }
        return sumS / road.sampleCount;
    }

    /** Sets {@code errorsS[c]} to the error between {@code cell} and c, for c from {@code from} to below {@code to}. */
    public void fillPairs(int period, int cell, int from, int to, double[] errorsS) {
        Arrays.fill(errorsS, from, to, 0);
        for (int s = 0; s < road.sampleCount; s++) {
            addPairs(road.clockS[period][s], road.mobileKmh[period][s], cell, from, to, errorsS);
        }
    }

    private void addPairs(double[] clockS, double[] kmh, int cell, int from, int to, double[] errorsS) {
        double share = 1.0 / road.sampleCount;
        for (int c = from; c < to; c++) {
            errorsS[c] += share * pairS(clockS, kmh, cell, c);
        }
    }

    /** Equations (2) to (4). */
    private double pairS(double[] clockS, double[] kmh, int a, int b) {
        double variance = errorSquared * (kmh[a] * kmh[a] + kmh[b] * kmh[b]) / 4;
        return TimeError.expectedS(
                Math.abs(road.positionM[b] - road.positionM[a]),
                Math.abs(clockS[b] - clockS[a]),
                (kmh[a] + kmh[b]) / 2,
                variance);
    }

    private double oneSensorS(int period, int cell, int from, int to) {
        double sumS = 0;
        for (int s = 0; s < road.sampleCount; s++) {
            double[] clockS = road.clockS[period][s];
            double kmh = road.mobileKmh[period][s][cell];
            sumS += TimeError.expectedS(
                    road.positionM[to] - road.positionM[from],
                    clockS[to] - clockS[from],
                    kmh,
                    errorSquared * kmh * kmh);
        }
        return sumS / road.sampleCount;
    }
}
