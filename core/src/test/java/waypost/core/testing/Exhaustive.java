package waypost.core.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import waypost.core.problem.Problem;
import waypost.core.problem.Sample;
import waypost.core.problem.StepWindow;
import waypost.core.score.Ranges;
import waypost.core.score.Scorer;
import waypost.core.score.Totals;

/** Tries every placement, and shares nothing with the solvers but the scorer. */
public final class Exhaustive {
    private Exhaustive() {}

    /** Every way to put the sensors on open cells, each in rising order. */
    public static List<int[]> listRows(Problem problem) {
        List<int[]> rows = List.of(new int[0]);
        for (int sensor = 0; sensor < problem.mobileSensors(); sensor++) {
            List<int[]> longer = new ArrayList<>();
            for (int[] row : rows) {
                for (int cell : problem.openCells()) {
                    if (sensor == 0 || cell > row[sensor - 1]) {
                        longer.add(IntStream.concat(Arrays.stream(row), IntStream.of(cell))
                                .toArray());
                    }
                }
            }
            rows = longer;
        }
        return rows;
    }

    /** The totals of each row in one period. */
    public static List<Totals> listTotals(Problem problem, int period, List<int[]> rows) {
        List<Sample> samples = problem.samples().stream()
                .map(day -> new Sample(
                        new double[][] {day.trueTimeS()[period]},
                        new double[][] {day.flow()[period]},
                        new double[][] {day.mobileSpeedKmh()[period]},
                        new double[][] {day.fixedSpeedKmh()[period]}))
                .toList();
        Scorer scorer = Scorer.of(problem.toBuilder().samples(samples).build());
        return rows.stream().map(row -> scorer.totals(new int[][] {row})).toList();
    }

    /** The least objective of any legal plan, with every matching of sensors between periods allowed. */
    public static double bestObjective(Problem problem) {
        Ranges ranges = Ranges.of(problem);
        double offset = ranges.objective(new Totals(0, 0), problem.flowWeight());
        List<int[]> rows = listRows(problem);
        double[] best = new double[rows.size()];
        for (int period = 0; period < problem.periodCount(); period++) {
            List<Totals> totals = listTotals(problem, period, rows);
            double[] before = best.clone();
            Arrays.setAll(
                    best,
                    to -> ranges.objective(totals.get(to), problem.flowWeight())
                            - offset
                            + IntStream.range(0, rows.size())
                                    .filter(from -> canMatch(problem.window(), rows.get(from), rows.get(to), 0, 0))
                                    .mapToDouble(from -> before[from])
                                    .min()
                                    .orElseThrow());
        }
        return offset + Arrays.stream(best).min().orElseThrow();
    }

    private static boolean canMatch(StepWindow window, int[] from, int[] to, int sensor, int usedBits) {
        if (sensor == from.length) {
            return true;
        }
        for (int i = 0; i < to.length; i++) {
            int step = to[i] - from[sensor];
            boolean legal = (window.minStep() == null || step >= window.minStep())
                    && (window.maxStep() == null || step <= window.maxStep());
            if (legal && (usedBits & (1 << i)) == 0 && canMatch(window, from, to, sensor + 1, usedBits | (1 << i))) {
                return true;
            }
        }
        return false;
    }
}
