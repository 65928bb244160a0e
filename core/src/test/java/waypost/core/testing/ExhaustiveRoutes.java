package waypost.core.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import waypost.core.problem.Problem;
import waypost.core.score.Losses;
import waypost.core.score.Ranges;
import waypost.core.score.Scorer;
import waypost.core.score.Totals;

/** Tries every route of every sensor under all the rules of the road, which it states anew. */
public final class ExhaustiveRoutes {
    /** Where the sensors stand, in rising order, and for how long each has, up to the least stay. */
    private record State(int row, List<Integer> stays) {}

    private final Problem problem;
    private final List<int[]> rows;
    private final Ranges ranges;
    private final Losses losses;
    private final int minStay;

    private ExhaustiveRoutes(Problem problem) {
        this.problem = problem;
        rows = listLegalRows(problem, problem.pinnedCells(), problem.minSpacingCells());
        ranges = Ranges.of(problem);
        losses = new Losses(Scorer.of(problem));
        minStay = Math.min(problem.periodCount(), problem.moveTerms().minStayPeriods());
    }

    public static List<int[]> listLegalRows(Problem problem, int[] pins, int spacing) {
        return Exhaustive.listRows(problem).stream()
                .filter(row -> Arrays.stream(pins).allMatch(pin -> Arrays.binarySearch(row, pin) >= 0))
                .filter(row -> IntStream.range(1, row.length).allMatch(i -> row[i] - row[i - 1] >= spacing))
                .filter(row -> Arrays.stream(row)
                        .allMatch(cell -> Arrays.stream(problem.fixedCells())
                                .allMatch(fixed -> Math.abs(fixed - cell) >= spacing)))
                .toList();
    }

    /** The least net objective of any legal plan. */
    public static double bestValue(Problem problem) {
        return new ExhaustiveRoutes(problem).search();
    }

    private double search() {
        double offset = ranges.objective(new Totals(0, 0), problem.flowWeight());
        Map<State, Double> best = new HashMap<>();
        for (int row = 0; row < rows.size(); row++) {
            best.put(new State(row, Collections.nCopies(problem.mobileSensors(), 1)), 0.0);
        }
        for (int period = 0; period < problem.periodCount(); period++) {
            int t = period;
            List<Totals> totals = Exhaustive.listTotals(problem, t, rows);
            double[] costs = IntStream.range(0, rows.size())
                    .mapToDouble(row -> ranges.objective(totals.get(row), problem.flowWeight())
                            - offset
                            + ranges.errorScale() * losses.failureS(t, rows.get(row)))
                    .toArray();
            best = t == 0 ? best : advance(t, best);
            best.replaceAll((state, cost) -> cost + costs[state.row]);
        }
        best.keySet().removeIf(state -> state.stays.stream().anyMatch(stay -> stay < minStay));
        return offset + Collections.min(best.values());
    }

    private Map<State, Double> advance(int period, Map<State, Double> before) {
        Map<State, Double> after = new HashMap<>();
        before.forEach((state, cost) -> {
            for (int row = 0; row < rows.size(); row++) {
                match(period, state, cost, row, new int[problem.mobileSensors()], 0, after);
            }
        });
        return after;
    }

    private void match(
            int period, State state, double cost, int row, int[] next, int sensor, Map<State, Double> after) {
        int[] last = rows.get(state.row);
        if (sensor == next.length) {
            List<Integer> stays = new ArrayList<>(Collections.nCopies(next.length, 1));
            double extraS = losses.movingS(period, last, next);
            for (int i = 0; i < next.length; i++) {
                if (next[i] == last[i]) {
                    stays.set(Arrays.binarySearch(rows.get(row), next[i]), Math.min(minStay, state.stays.get(i) + 1));
                } else {
                    extraS += problem.moveTerms().costS();
                }
            }
            after.merge(new State(row, stays), cost + ranges.errorScale() * extraS, Math::min);
            return;
        }
        for (int cell : rows.get(row)) {
            int step = cell - last[sensor];
            boolean mayMove = state.stays.get(sensor) == minStay
                    && !problem.isPinned(last[sensor])
                    && step <= problem.window().reachAhead(problem.cellCount())
                    && -step <= problem.window().reachBack(problem.cellCount());
            if ((step == 0 || mayMove) && Arrays.stream(next, 0, sensor).noneMatch(taken -> taken == cell)) {
                next[sensor] = cell;
                match(period, state, cost, row, next, sensor + 1, after);
            }
        }
    }
}
