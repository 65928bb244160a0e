package waypost.bench.peers;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * OR-Tools: large neighbourhood search with CP-SAT, since the whole model has a variable for each of hundreds of
 * thousands of pairs. A subproblem frees two neighbouring sensors for a run of periods, over a sample of cells.
 */
final class CpSatPeer {
    private static final int SAMPLED_CELLS = 6;
    private static final int LONGEST_SHORT_RUN = 10;
    private static final int TRIES_PER_WHOLE_DAY = 20;
    private static final double SECONDS_PER_TRY = 0.5;
    private static final double UNITS_PER_COST = 1e8;

    private record Choice(int[] row, BoolVar taken) {}

    private final Objective objective;
    private final Finds finds;

    /** The plan that the threads share; replaced, never changed. */
    private volatile int[][] best;

    CpSatPeer(Objective objective, Finds finds) {
        Loader.loadNativeLibraries();
        this.objective = objective;
        this.finds = finds;
        best = objective.evenRows();
    }

    void run(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        while (finds.leftS() > 0) {
            int sensor = random.nextInt(Math.max(1, objective.sensors - 1));
            int length = 1 + random.nextInt(LONGEST_SHORT_RUN);
            int start = random.nextInt(1 - length, objective.periods);
            boolean wholeDay = random.nextInt(TRIES_PER_WHOLE_DAY) == 0;
            int first = wholeDay ? 0 : Math.max(0, start);
            int last = (wholeDay ? objective.periods : Math.min(objective.periods, start + length)) - 1;
            improve(best, sensor, Math.min(sensor + 1, objective.sensors - 1), first, last, random);
        }
    }

    private void improve(int[][] rows, int one, int other, int first, int last, SplittableRandom random) {
        int low = one == 0 ? 0 : Math.min(rows[first][one - 1], rows[last][one - 1]);
        int high = other == objective.sensors - 1
                ? objective.cells - 1
                : Math.max(rows[first][other + 1], rows[last][other + 1]);
        int[] sample = random.ints(SAMPLED_CELLS, low, high + 1).toArray();
        CpModel model = new CpModel();
        LinearExprBuilder cost = LinearExpr.newBuilder();
        List<List<Choice>> periods = new ArrayList<>();
        for (int t = first; t <= last; t++) {
            List<Choice> choices = new ArrayList<>();
            double now = objective.ofRow(t, rows[t]);
            for (int[] row : listRows(rows, t, one, other, sample)) {
                if ((t > first || t == 0 || follows(rows[t - 1], row))
                        && (t < last || t + 1 == rows.length || follows(row, rows[t + 1]))) {
                    Choice choice = new Choice(row, model.newBoolVar(""));
                    model.addHint(choice.taken, Arrays.equals(row, rows[t]));
                    cost.addTerm(choice.taken, Math.round(UNITS_PER_COST * (objective.ofRow(t, row) - now)));
                    choices.add(choice);
                }
            }
            model.addExactlyOne(choices.stream().map(Choice::taken).toArray(Literal[]::new));
            for (int sensor = one; t > first && sensor <= other; sensor++) {
                link(model, periods.get(periods.size() - 1), choices, sensor, objective.ahead);
                link(model, choices, periods.get(periods.size() - 1), sensor, objective.back);
            }
            periods.add(choices);
        }
        model.minimize(cost);
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setNumWorkers(1)
                .setCpModelPresolve(false)
                .setCpModelProbingLevel(0)
                .setMaxTimeInSeconds(Math.max(0.001, Math.min(SECONDS_PER_TRY, finds.leftS())));
        CpSolverStatus status = solver.solve(model);
        if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
            adopt(
                    first,
                    periods.stream()
                            .flatMap(List::stream)
                            .filter(choice -> solver.booleanValue(choice.taken))
                            .map(Choice::row)
                            .toList());
        }
    }

    /** The period's row with the two sensors on any sampled cells, or where they stand in it or next to it. */
    private List<int[]> listRows(int[][] rows, int period, int one, int other, int[] sample) {
        int[] row = rows[period];
        int low = one == 0 ? 0 : row[one - 1] + 1;
        int high = other == row.length - 1 ? objective.cells - 1 : row[other + 1] - 1;
        IntStream near = IntStream.rangeClosed(Math.max(0, period - 1), Math.min(rows.length - 1, period + 1))
                .flatMap(t -> IntStream.of(rows[t][one], rows[t][other]));
        int[] cells = IntStream.concat(near, Arrays.stream(sample))
                .filter(cell -> cell >= low && cell <= high && objective.isOpen[cell])
                .distinct()
                .sorted()
                .toArray();
        List<int[]> found = new ArrayList<>();
        for (int i = 0; i < cells.length; i++) {
            for (int j = one == other ? i : i + 1; j < (one == other ? i + 1 : cells.length); j++) {
                int[] changed = row.clone();
                changed[one] = cells[i];
                changed[other] = cells[j];
                found.add(changed);
            }
        }
        return found;
    }

    /** The tight form of a step limit: if the sensor is at or before c in one period, it is at or before c + reach in the other. */
    private void link(CpModel model, List<Choice> from, List<Choice> to, int sensor, int reach) {
        for (int cell :
                from.stream().mapToInt(choice -> choice.row[sensor]).distinct().toArray()) {
            if (to.stream().anyMatch(choice -> choice.row[sensor] > cell + reach)) {
                model.addLessOrEqual(upTo(from, sensor, cell), upTo(to, sensor, cell + reach));
            }
        }
    }

    private static LinearExpr upTo(List<Choice> choices, int sensor, int cell) {
        return LinearExpr.sum(choices.stream()
                .filter(choice -> choice.row[sensor] <= cell)
                .map(Choice::taken)
                .toArray(BoolVar[]::new));
    }

    private boolean follows(int[] row, int[] next) {
        return IntStream.range(0, row.length)
                .allMatch(i -> next[i] - row[i] <= objective.ahead && row[i] - next[i] <= objective.back);
    }

    /** Another thread may have moved on, so the rows are checked against the plan as it is now. */
    private synchronized void adopt(int first, List<int[]> rows) {
        int[][] plan = best.clone();
        System.arraycopy(rows.toArray(int[][]::new), 0, plan, first, rows.size());
        double cost = objective.ofPlan(plan);
        if (cost < objective.ofPlan(best)
                && IntStream.range(1, plan.length).allMatch(t -> follows(plan[t - 1], plan[t]))) {
            best = plan;
            finds.offer(plan, cost);
        }
    }
}
