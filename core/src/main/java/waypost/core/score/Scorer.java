package waypost.core.score;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import waypost.core.problem.Problem;
import waypost.core.problem.Sample;

/** Scores legal plans straight from the model's definitions. It builds no tables and is safe to share. */
public final class Scorer {
    private final Problem problem;
    private final Road road;
    private final double[] cellLengthsM;

    private Scorer(Problem problem) {
        this.problem = problem;
        road = new Road(problem);
        cellLengthsM = problem.cellLengthsM();
    }

    public static Scorer of(Problem problem) {
        return new Scorer(problem);
    }

    public Problem problem() {
        return problem;
    }

    Road road() {
        return road;
    }

    /** Equations (5) and (6) without fixed sensors, (18) and (19) with them. Rows need not be sorted. */
    public Totals totals(int[][] cells) {
        double errorS = 0;
        double flow = 0;
        for (int period = 0; period < cells.length; period++) {
            int[] row = sorted(cells[period]);
            for (Section section : cut(row)) {
                int[] mobileCells = mobileCells(section, row);
                for (int sample = 0; sample < road.sampleCount; sample++) {
                    Readings fused = fuse(findFixed(sample, period, section), findMobile(sample, period, mobileCells));
                    errorS += errorS(sample, period, section, fused) / road.sampleCount;
                    flow += problem.hasFixedSensors() ? fused.flow() / road.sampleCount : 0;
                }
            }
            if (!problem.hasFixedSensors()) {
                for (int cell : row) {
                    flow += road.flow[period][cell - 1];
                }
            }
        }
        return new Totals(errorS, flow);
    }

    /** The sections of one period of one sample, in the direction of travel, with mobile sensors in {@code row}. */
    public List<SectionEstimate> listSections(int sample, int period, int[] row) {
        int[] sortedRow = sorted(row);
        return cut(sortedRow).stream()
                .map(section -> estimate(sample, period, section, mobileCells(section, sortedRow)))
                .toList();
    }

    private SectionEstimate estimate(int sample, int period, Section section, int[] mobileCells) {
        Readings fixed = findFixed(sample, period, section);
        Readings mobile = findMobile(sample, period, mobileCells);
        Readings fused = fuse(fixed, mobile);
        Sample day = problem.samples().get(sample);
        int from = section.fromCell() - 1;
        double lengthM = span(road.positionM, section);
        double trueTimeS = span(road.clockS[period][sample], section);
        double trueMps = trueTimeS > 0 ? lengthM / trueTimeS : cellLengthsM[from] / day.trueTimeS()[period][from];
        return new SectionEstimate(
                section.fromCell(),
                section.toCell(),
                mobileCells.length,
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

    private List<Section> cut(int[] sortedRow) {
        return Section.cutBy(problem.hasFixedSensors() ? problem.fixedCells() : sortedRow, road.cellCount);
    }

    private int[] mobileCells(Section section, int[] sortedRow) {
        return problem.hasFixedSensors() ? section.select(sortedRow) : section.sensorCells();
    }

    @Nullable
    Readings findFixed(int sample, int period, Section section) {
        Sample day = problem.samples().get(sample);
        double[][] speedsKmh = day.fixedSpeedKmh();
        if (speedsKmh == null || !problem.hasFixedSensors()) {
            return null;
        }
        return Readings.mean(section.sensorCells(), speedsKmh[period], problem.fixedError(), day.flow()[period]);
    }

    private @Nullable Readings findMobile(int sample, int period, int[] cells) {
        Sample day = problem.samples().get(sample);
        return cells.length == 0
                ? null
                : Readings.mean(cells, day.mobileSpeedKmh()[period], problem.mobileError(), day.flow()[period]);
    }

    private static Readings fuse(@Nullable Readings fixed, @Nullable Readings mobile) {
        if (fixed == null) {
            return Objects.requireNonNull(mobile, "A road without fixed sensors needs a mobile one in every period.");
        }
        return mobile == null ? fixed : fixed.fuse(mobile);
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

    private static int[] sorted(int[] row) {
        int[] copy = row.clone();
        Arrays.sort(copy);
        return copy;
    }
}
