package waypost.core.score;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;

/** The ranges of model M2: per period, the extreme ways to share the sensors among the sections. */
public final class FusedRanges {
    private final FusedSections sections;
    private final Road road;
    private final int sensors;
    private final int[][] openCells;

    private FusedRanges(FusedSections sections) {
        this.sections = sections;
        road = sections.road();
        sensors = road.problem.mobileSensors();
        openCells = new int[sections.count()][];
        Arrays.setAll(openCells, sections::openCells);
    }

    public static PeriodRanges compute(FusedSections sections, int threads, BooleanSupplier stop) {
        FusedRanges ranges = new FusedRanges(sections);
        return new PeriodRanges(ranges.road.problem.periodCount(), threads, stop, ranges::ofPeriod);
    }

    private Ranges ofPeriod(int period) {
        double errorMaxS = 0;
        for (int s = 0; s < road.sampleCount; s++) {
            int sample = s;
            errorMaxS += bestShare(section -> worstErrorsS(period, section, sample)) / road.sampleCount;
        }
        return new Ranges(
                0,
                errorMaxS,
                -bestShare(section -> extremeFlows(period, section, -1)),
                bestShare(section -> extremeFlows(period, section, 1)));
    }

    /** For each count m, the worse of the section's m slowest and m fastest cells. */
    private double[] worstErrorsS(int period, int section, int sample) {
        double[] kmh = sortedValues(road.mobileKmh[period][sample], section);
        double[] errorsS = new double[Math.min(sensors, kmh.length) + 1];
        errorsS[0] = sections.sampleErrorS(period, section, sample, 0, 0, 0);
        for (boolean slowest : new boolean[] {true, false}) {
            double sum = 0;
            double squares = 0;
            for (int m = 1; m < errorsS.length; m++) {
                double v = kmh[slowest ? m - 1 : kmh.length - m];
                sum += v;
                squares += v * v;
                errorsS[m] = Math.max(errorsS[m], sections.sampleErrorS(period, section, sample, m, sum, squares));
            }
        }
        return errorsS;
    }

    /** For each count m, the fused flow on the m highest flows; with sign -1, minus that on the m lowest. */
    private double[] extremeFlows(int period, int section, int sign) {
        double[] flows = sortedValues(road.flow[period], section);
        double[] fused = new double[Math.min(sensors, flows.length) + 1];
        double sum = 0;
        for (int m = 0; m < fused.length; m++) {
            sum += m == 0 ? 0 : flows[sign < 0 ? m - 1 : flows.length - m];
            fused[m] = sign * sections.fusedFlow(period, section, m, sum);
        }
        return fused;
    }

    private double[] sortedValues(double[] byCell, int section) {
        int[] cells = openCells[section];
        double[] values = new double[cells.length];
        for (int i = 0; i < cells.length; i++) {
            values[i] = byCell[cells[i]];
        }
        Arrays.sort(values);
        return values;
    }

    /** The largest total over all ways to share the sensors out, given each section's gain by count: a knapsack. */
    private double bestShare(IntFunction<double[]> gainsOfSection) {
        double[] best = new double[sensors + 1];
        Arrays.fill(best, 1, best.length, Double.NEGATIVE_INFINITY);
        for (int section = 0; section < openCells.length; section++) {
            double[] gains = gainsOfSection.apply(section);
            for (int used = sensors; used >= 0; used--) {
                best[used] += gains[0];
                for (int m = 1; m < gains.length && m <= used; m++) {
                    best[used] = Math.max(best[used], best[used - m] + gains[m]);
                }
            }
        }
        return best[sensors];
    }
}
