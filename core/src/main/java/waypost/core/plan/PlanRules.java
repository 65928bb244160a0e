package waypost.core.plan;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import waypost.core.problem.Problem;
import waypost.core.problem.Siting;

/** Checks a plan against its problem's rules. */
public final class PlanRules {
    private PlanRules() {}

    /** Rows need not be sorted: a column is one sensor's route. */
    public static Optional<Violation> findViolation(Problem problem, int[][] cells) {
        if (cells.length != problem.periodCount()) {
            return Optional.of(new Violation(Rule.SHAPE, Math.min(cells.length, problem.periodCount()), 0, 0));
        }
        for (int period = 0; period < cells.length; period++) {
            int[] row = cells[period];
            if (row.length != problem.mobileSensors()) {
                return Optional.of(new Violation(Rule.SHAPE, period, Math.min(row.length, problem.mobileSensors()), 0));
            }
            Set<Integer> taken = new HashSet<>();
            for (int sensor = 0; sensor < row.length; sensor++) {
                int cell = row[sensor];
                int previousCell = period == 0 ? cell : cells[period - 1][sensor];
                Rule broken = taken.add(cell) ? findBrokenRule(problem, previousCell, cell) : Rule.SHARED_CELL;
                if (broken != null) {
                    return Optional.of(new Violation(broken, period, sensor, cell));
                }
            }
        }
        return findEmptyPin(problem, cells)
                .or(() -> findCrowding(problem, cells))
                .or(() -> findShortStay(problem, cells));
    }

    private static Optional<Violation> findEmptyPin(Problem problem, int[][] cells) {
        for (int pin : problem.pinnedCells()) {
            int sensor = 0;
            for (int other = 1; other < cells[0].length; other++) {
                sensor = Math.abs(cells[0][other] - pin) < Math.abs(cells[0][sensor] - pin) ? other : sensor;
            }
            int emptyFrom = cells[0][sensor] == pin ? Routes.endOfStay(cells, sensor, 0) + 1 : 0;
            if (emptyFrom < cells.length) {
                return Optional.of(new Violation(Rule.PINNED_CELL, emptyFrom, sensor, pin));
            }
        }
        return Optional.empty();
    }

    private static Optional<Violation> findCrowding(Problem problem, int[][] cells) {
        Siting siting = new Siting(problem);
        for (int period = 0; period < cells.length && problem.minSpacingCells() > 1; period++) {
            int[] row = cells[period];
            for (int sensor = 0; sensor < row.length; sensor++) {
                int cell = row[sensor];
                if (!siting.isUsable(cell)
                        || Arrays.stream(row, 0, sensor).anyMatch(other -> siting.isTooClose(cell, other))) {
                    return Optional.of(new Violation(Rule.TOO_CLOSE, period, sensor, cell));
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Violation> findShortStay(Problem problem, int[][] cells) {
        for (int sensor = 0; sensor < problem.mobileSensors(); sensor++) {
            int period = Routes.findShortStay(cells, sensor, problem.moveTerms().minStayPeriods());
            if (period >= 0) {
                return Optional.of(new Violation(Rule.STAY_TOO_SHORT, period, sensor, cells[period][sensor]));
            }
        }
        return Optional.empty();
    }

    private static @Nullable Rule findBrokenRule(Problem problem, int previousCell, int cell) {
        if (cell < 1 || cell > problem.cellCount()) {
            return Rule.OFF_ROAD;
        }
        if (problem.isFixed(cell)) {
            return Rule.FIXED_CELL;
        }
        if (problem.isClosed(cell)) {
            return Rule.CLOSED_CELL;
        }
        if (previousCell - cell > problem.window().reachBack(problem.cellCount())) {
            return Rule.STEP_TOO_SMALL;
        }
        return cell - previousCell > problem.window().reachAhead(problem.cellCount()) ? Rule.STEP_TOO_LARGE : null;
    }
}
