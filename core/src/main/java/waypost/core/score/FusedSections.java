package waypost.core.score;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import waypost.core.problem.Fusion;

/**
 * Model M2 for solvers: the sections that the fixed sensors cut, each scored from the mobile sensors inside it.
 * Errors are means over the samples. Cells count from 0.
 */
public final class FusedSections {
    private final Road road;
    private final List<Section> sections;
    private final Fusion fusion;
    private final @Nullable CutSections cut;
    /** [section][count of mobile sensors]. */
    private final double[][] mobileShares;

    private final int[] open;
    private final double errorSquared;

    /** [period][section][sample]. */
    private final Fixed[][][] fixed;

    private final double[][] fixedFlow;

    private record Fixed(double lengthM, double trueTimeS, double speedKmh, double variance) {}

    public FusedSections(Scorer scorer) {
        road = scorer.road();
        sections = Section.list(Fusion.MEAN, road.problem.fixedCells(), new int[0], road.cellCount);
        fusion = scorer.fusion();
        cut = fusion == Fusion.CUT ? new CutSections(road) : null;
        mobileShares = new double[sections.size()][road.problem.mobileSensors() + 2];
        for (int k = 0; k < sections.size(); k++) {
            int fixedCount = sections.get(k).fixedCells().length;
            Arrays.setAll(mobileShares[k], count -> scorer.mobileShare(fixedCount, count));
        }
        open = road.problem.openCells();
        errorSquared = road.problem.mobileError() * road.problem.mobileError();
        fixed = new Fixed[road.problem.periodCount()][sections.size()][road.sampleCount];
        fixedFlow = new double[fixed.length][sections.size()];
        for (int period = 0; period < fixed.length; period++) {
            for (int k = 0; k < sections.size(); k++) {
                Section section = sections.get(k);
                for (int s = 0; s < road.sampleCount; s++) {
                    Readings readings = Objects.requireNonNull(scorer.findFixed(s, period, section));
                    fixed[period][k][s] = new Fixed(
                            Scorer.span(road.positionM, section),
                            Scorer.span(road.clockS[period][s], section),
                            readings.speedKmh(),
                            readings.variance());
                    fixedFlow[period][k] += readings.flow() / road.sampleCount;
                }
            }
        }
    }

    public int count() {
        return sections.size();
    }

    /** About how many pairs of cells share a section. */
    public long countPairs() {
        long pairs = 0;
        for (int section = 0; section < count(); section++) {
            long length = lastCell(section) - firstCell(section) + 1L;
            pairs += length * length / 2;
        }
        return pairs;
    }

    public int firstCell(int section) {
        return sections.get(section).fromCell() - 1;
    }

    public int lastCell(int section) {
        return sections.get(section).toCell() - 1;
    }

    public int[] openCells(int section) {
        return Arrays.stream(sections.get(section).select(open))
                .map(cell -> cell - 1)
                .toArray();
    }

    /** Where the section's sensors end among the first {@code count} of a sorted row, if they start at {@code from}. */
    public int endOfGroup(int section, int[] row, int from, int count) {
        int last = lastCell(section);
        int to = from;
        while (to < count && row[to] <= last) {
            to++;
        }
        return to;
    }

    public int sampleCount() {
        return road.sampleCount;
    }

    /** By cell; do not change the array. */
    public double[] mobileKmh(int period, int sample) {
        return road.mobileKmh[period][sample];
    }

    /** By cell; do not change the array. */
    public double[] flows(int period) {
        return road.flow[period];
    }

    public double fixedFlow(int period, int section) {
        return fixedFlow[period][section];
    }

    /** No more than one sample's error with 1 to {@code count} mobile sensors whose mean reading is in this range. */
    public double leastErrorS(int period, int section, int sample, int count, double lowKmh, double highKmh) {
        if (fusion != Fusion.MEAN) {
            return 0;
        }
        Fixed f = fixed[period][section][sample];
        double fastestKmh = (f.speedKmh + highKmh) / 2;
        double shortestS = TimeError.KMH_PER_MPS * f.lengthM / fastestKmh;
        double longestS = TimeError.KMH_PER_MPS * f.lengthM / ((f.speedKmh + lowKmh) / 2);
        // The readings' variance is least when they are all alike.
        double variance = (f.variance + errorSquared * lowKmh * lowKmh / count) / 4;
        return TimeError.expectedS(
                Math.max(0, Math.max(f.trueTimeS - longestS, shortestS - f.trueTimeS)),
                shortestS * Math.sqrt(variance) / fastestKmh);
    }

    /** The section's error with mobile sensors in {@code cells[from]} to below {@code cells[to]}. */
    public double errorS(int period, int section, int[] cells, int from, int to) {
        if (cut != null) {
            return cut.errorS(period, section, cells, from, to);
        }
        double sumS = 0;
        for (int s = 0; s < road.sampleCount; s++) {
            double[] kmh = road.mobileKmh[period][s];
            sumS += sampleErrorS(
                    period, section, s, to - from, sum(kmh, cells, from, to), sumOfSquares(kmh, cells, from, to));
        }
        return sumS / road.sampleCount;
    }

    /** The section's fused flow, likewise. */
    public double flow(int period, int section, int[] cells, int from, int to) {
        return fusedFlow(period, section, to - from, sum(road.flow[period], cells, from, to));
    }

    /** Error and flow with one more sensor in each of the section's cells in turn; results start at index 0. */
    public void fillWithOneMore(
            int period, int section, int[] cells, int from, int to, double[] errorsS, double[] flows) {
        int first = firstCell(section);
        int length = lastCell(section) - first + 1;
        int count = to - from + 1;
        double flowSum = sum(road.flow[period], cells, from, to);
        for (int i = 0; i < length; i++) {
            flows[i] = fusedFlow(period, section, count, flowSum + road.flow[period][first + i]);
            errorsS[i] = 0;
        }
        if (cut != null) {
            cut.fillWithOneMore(period, section, cells, from, to, first, errorsS);
            return;
        }
        double share = 1.0 / road.sampleCount;
        for (int s = 0; s < road.sampleCount; s++) {
            double[] kmh = road.mobileKmh[period][s];
            double sum = sum(kmh, cells, from, to);
            double squares = sumOfSquares(kmh, cells, from, to);
            for (int i = 0; i < length; i++) {
                double v = kmh[first + i];
                errorsS[i] += share * sampleErrorS(period, section, s, count, sum + v, squares + v * v);
            }
        }
    }

    Road road() {
        return road;
    }

    /** Equations (15) and (16), from the sum of {@code count} mobile readings and the sum of their squares. */
    double sampleErrorS(int period, int section, int sample, int count, double sumKmh, double squares) {
        Fixed f = fixed[period][section][sample];
        if (count == 0) {
            return TimeError.expectedS(f.lengthM, f.trueTimeS, f.speedKmh, f.variance);
        }
        double fixedShare = 1 - mobileShares[section][count];
        double weight = mobileShares[section][count] / count;
        return TimeError.expectedS(
                f.lengthM,
                f.trueTimeS,
                fixedShare * f.speedKmh + weight * sumKmh,
                fixedShare * fixedShare * f.variance + weight * weight * errorSquared * squares);
    }

    /** Equation (17). */
    double fusedFlow(int period, int section, int count, double flowSum) {
        return count == 0 ? fixedFlow[period][section] : (fixedFlow[period][section] + flowSum / count) / 2;
    }

    private static double sum(double[] values, int[] cells, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[cells[i]];
        }
        return sum;
    }

    private static double sumOfSquares(double[] values, int[] cells, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[cells[i]] * values[cells[i]];
        }
        return sum;
    }
}
