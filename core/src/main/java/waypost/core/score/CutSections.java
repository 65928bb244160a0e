package waypost.core.score;

import java.util.Arrays;
import java.util.Objects;

/**
 * The sections of model M2 where mobile sensors cut them: each is a chain of parts, as the whole road is in M1. Errors
 * are means over the samples. Cells count from 0; -1 is the road's start and the cell count its end.
 */
final class CutSections {
    private final Road road;
    /** [cell]: the square of the error of a sensor there. */
    private final double[] errorSquared;
    /** [period][sample][cell]: what a sensor there reads. */
    private final double[][][] kmh;
    /** [section]: the fixed sensor before it; the last entry is the road's end. */
    private final int[] ends;

    CutSections(Road road) {
        this.road = road;
        int[] fixedCells = road.problem.fixedCells();
        ends = new int[fixedCells.length + 2];
        ends[0] = -1;
        ends[ends.length - 1] = road.cellCount;
        errorSquared = new double[road.cellCount];
        Arrays.fill(errorSquared, road.problem.mobileError() * road.problem.mobileError());
        for (int i = 0; i < fixedCells.length; i++) {
            ends[i + 1] = fixedCells[i] - 1;
            errorSquared[fixedCells[i] - 1] = road.problem.fixedError() * road.problem.fixedError();
        }
        kmh = new double[road.mobileKmh.length][road.sampleCount][];
        for (int period = 0; period < kmh.length; period++) {
            for (int s = 0; s < road.sampleCount; s++) {
                double[] fixedKmh =
                        Objects.requireNonNull(road.problem.samples().get(s).fixedSpeedKmh())[period];
                kmh[period][s] = road.mobileKmh[period][s].clone();
                for (int cell : fixedCells) {
                    kmh[period][s][cell - 1] = fixedKmh[cell - 1];
                }
            }
        }
    }

    /** With mobile sensors in {@code cells[from]} to below {@code cells[to]}. */
    double errorS(int period, int section, int[] cells, int from, int to) {
        double sumS = 0;
        int before = ends[section];
        for (int i = from; i < to; i++) {
            sumS += partS(period, before, cells[i]);
            before = cells[i];
        }
        return sumS + partS(period, before, ends[section + 1]);
    }

    /** With one more sensor in each free cell of the section in turn; cell {@code first} has index 0. */
    void fillWithOneMore(int period, int section, int[] cells, int from, int to, int first, double[] errorsS) {
        double wholeS = errorS(period, section, cells, from, to);
        int before = ends[section];
        for (int i = from; i <= to; i++) {
            int after = i < to ? cells[i] : ends[section + 1];
            double othersS = wholeS - partS(period, before, after);
            for (int cell = before + 1; cell < after; cell++) {
                errorsS[cell - first] = othersS + partS(period, before, cell) + partS(period, cell, after);
            }
            before = after;
        }
    }

    private double partS(int period, int before, int after) {
        int from = Math.max(before, 0);
        int to = Math.min(after, road.cellCount - 1);
        // At an end of the road one sensor stands for both, and its noise is not halved.
        int a = before < 0 ? after : before;
        int b = after == road.cellCount ? before : after;
        double varianceShare = a == b ? 0.5 : 0.25;
        double sumS = 0;
        for (int s = 0; s < road.sampleCount; s++) {
            double[] v = kmh[period][s];
            sumS += TimeError.expectedS(
                    road.positionM[to] - road.positionM[from],
                    road.clockS[period][s][to] - road.clockS[period][s][from],
                    (v[a] + v[b]) / 2,
                    varianceShare * (errorSquared[a] * v[a] * v[a] + errorSquared[b] * v[b] * v[b]));
        }
        return sumS / road.sampleCount;
    }
}
