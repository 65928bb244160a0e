package waypost.core.score;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import waypost.core.problem.Fusion;
import waypost.core.problem.Problem;
import waypost.core.problem.Sample;

/**
 * Scores legal plans straight from the model's definitions, under the problem's fusion. It builds no tables and is
 * safe to share. Rows need not be sorted.
 */
public final class Scorer {
    private final Problem problem;
    private final Fusion fusion;
    private final Road road;
    private final double[] cellLengthsM;
    private final int[] fixedCells;

    private Scorer(Road road, Fusion fusion) {
        this.road = road;
        this.fusion = fusion;
        problem = road.problem;
        cellLengthsM = problem.cellLengthsM();
        fixedCells = problem.fixedCells();
    }

    public static Scorer of(Problem problem) {
        return new Scorer(new Road(problem), problem.fusion());
    }

    /** Fuses by equation (15), whatever the problem asks for. The objective and its ranges are defined so. */
    public Scorer asInPaper() {
        return new Scorer(road, Fusion.MEAN);
    }

    public Problem problem() {
        return problem;
    }

    Road road() {
        return road;
    }

    Fusion fusion() {
        return fusion;
    }

    /** Equations (5) and (6) without fixed sensors, (18) and (19) with them. */
    public Totals totals(int[][] cells) {
        double errorS = 0;
        double flow = 0;
        for (int period = 0; period < cells.length; period++) {
            errorS += errorS(period, cells[period]);
            flow += flow(period, sorted(cells[period]));
        }
        return new Totals(errorS, flow);
    }

    /** One period's error, as a mean over the samples. The row may hold any number of sensors. */
    public double errorS(int period, int[] row) {
        return errorS(period, fixedCells, sorted(row));
    }

    double errorS(int period, int[] fixed, int[] mobile) {
        if (fixed.length + mobile.length == 0) {
            return road.blindErrorS(period);
        }
        double sumS = 0;
        for (Section section : Section.list(fusion, fixed, mobile, road.cellCount)) {
            sumS += errorS(period, section);
        }
        return sumS;
    }

    double errorS(int period, Section section) {
        double sumS = 0;
        for (int sample = 0; sample < road.sampleCount; sample++) {
            sumS += errorS(sample, period, section, fuse(sample, period, section));
        }
        return sumS / road.sampleCount;
    }

    private double flow(int period, int[] sortedRow) {
        double flow = 0;
        if (!problem.hasFixedSensors()) {
            for (int cell : sortedRow) {
                flow += road.flow[period][cell - 1];
            }
            return flow;
        }
        for (Section section : Section.list(Fusion.MEAN, fixedCells, sortedRow, road.cellCount)) {
            for (int sample = 0; sample < road.sampleCount; sample++) {
                flow += fuse(sample, period, section).flow() / road.sampleCount;
            }
        }
        return flow;
    }

    /** The sections of one period of one sample, in the direction of travel, with mobile sensors in {@code row}. */
    public List<SectionEstimate> listSections(int sample, int period, int[] row) {
        return cut(row).stream()
                .map(section -> estimate(sample, period, section))
                .toList();
    }

    List<Section> cut(int[] row) {
        return Section.list(fusion, fixedCells, sorted(row), road.cellCount);
    }

    private SectionEstimate estimate(int sample, int period, Section section) {
        Readings fixed = findFixed(sample, period, section);
        Readings mobile = findMobile(sample, period, section);
        Readings fused = fuse(sample, period, section);
        Sample day = problem.samples().get(sample);
        int from = section.fromCell() - 1;
        double lengthM = span(road.positionM, section);
        double trueTimeS = span(road.clockS[period][sample], section);
        double trueMps = trueTimeS > 0 ? lengthM / trueTimeS : cellLengthsM[from] / day.trueTimeS()[period][from];
        return new SectionEstimate(
                section.fromCell(),
                section.toCell(),
                section.mobileCells().length,
                fixed == null ? null : fixed.speedKmh(),
                mobile == null ? null : mobile.speedKmh(),
                fused.speedKmh(),
                trueMps * TimeError.KMH_PER_MPS,
                fixed == null ? null : fixed.flow(),
                mobile == null ? null : mobile.flow(),
                fused.flow(),
                Arrays.stream(day.flow()[period], from, section.toCell())
                        .average()
                        .orElseThrow(),
                TimeError.KMH_PER_MPS * lengthM / fused.speedKmh(),
                trueTimeS,
                errorS(sample, period, section, fused));
    }

    @Nullable
    Readings findFixed(int sample, int period, Section section) {
        Sample day = problem.samples().get(sample);
        double[][] speedsKmh = day.fixedSpeedKmh();
        return speedsKmh == null || section.fixedCells().length == 0
                ? null
                : Readings.mean(section.fixedCells(), speedsKmh[period], problem.fixedError(), day.flow()[period]);
    }

    private @Nullable Readings findMobile(int sample, int period, Section section) {
        Sample day = problem.samples().get(sample);
        int[] cells = section.mobileCells();
        return cells.length == 0
                ? null
                : Readings.mean(cells, day.mobileSpeedKmh()[period], problem.mobileError(), day.flow()[period]);
    }

    private Readings fuse(int sample, int period, Section section) {
        Readings fixed = findFixed(sample, period, section);
        Readings mobile = findMobile(sample, period, section);
        if (fixed == null) {
            return Objects.requireNonNull(mobile, "A road without fixed sensors needs a mobile one in every period.");
        }
        return mobile == null
                ? fixed
                : fixed.fuse(mobile, mobileShare(section.fixedCells().length, section.mobileCells().length));
    }

    /** How much the mean of a section's mobile readings counts beside the mean of its fixed ones. */
    double mobileShare(int fixedCount, int mobileCount) {
        if (fixedCount == 0 || mobileCount == 0) {
            return fixedCount == 0 ? 1 : 0;
        }
        if (fusion != Fusion.WEIGHTED) {
            return 0.5;
        }
        double ratio = problem.mobileError() == problem.fixedError() ? 1 : problem.mobileError() / problem.fixedError();
        return mobileCount / (mobileCount + fixedCount * ratio * ratio);
    }

    private double errorS(int sample, int period, Section section, Readings readings) {
        return TimeError.expectedS(
                span(road.positionM, section),
                span(road.clockS[period][sample], section),
                readings.speedKmh(),
                readings.variance());
    }

    static double span(double[] runningSum, Section section) {
        return runningSum[section.toCell() - 1] - runningSum[section.fromCell() - 1];
    }

    static int[] sorted(int[] row) {
        int[] copy = row.clone();
        Arrays.sort(copy);
        return copy;
    }
}
