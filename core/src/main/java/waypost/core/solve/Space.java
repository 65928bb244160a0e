package waypost.core.solve;

import java.util.Arrays;
import java.util.Objects;
import waypost.core.plan.Routes;
import waypost.core.problem.Problem;
import waypost.core.problem.Siting;
import waypost.core.problem.StepWindow;

/**
 * The legal plans, as a search sees them. Cells count from 0. Sensors are alike, so a search keeps each row sorted:
 * if any matching of two rows obeys the step window, the sorted one does. Only where the space {@link #isRuled} does it
 * matter which sensor is which, and a column is then one sensor's route.
 */
final class Space {
    final int periods;
    final int sensors;
    final int cells;
    /** How many samples and periods each row is scored on. */
    final int samples;
    /** The longest step backwards, and forwards. */
    final int back;

    final int ahead;
    final int[] open;
    final boolean[] isOpen;
    final int[] pins;
    final int spacing;
    final int minStay;
    final double moveCostS;
    final double lossShare;
    /** [sensor]: the first and the last cell that leave room for the others in a sorted row. */
    final int[] lowest;

    final int[] highest;
    final Terrain terrain;
    private final Siting siting;

    private Space(Problem problem, int periods, double moveCostS) {
        this.periods = periods;
        this.moveCostS = moveCostS;
        sensors = problem.mobileSensors();
        cells = problem.cellCount();
        samples = problem.samples().size() * (problem.periodCount() / periods);
        terrain = Terrain.of(problem);
        minStay = Math.min(periods, problem.moveTerms().minStayPeriods());
        lossShare = problem.moveTerms().lossShare();
        StepWindow window = 2 * minStay > periods ? StepWindow.PARKED : problem.window();
        back = window.reachBack(cells);
        ahead = window.reachAhead(cells);
        siting = new Siting(problem);
        spacing = problem.minSpacingCells();
        pins = Arrays.stream(problem.pinnedCells()).map(cell -> cell - 1).toArray();
        open = Arrays.stream(siting.usableCells())
                .map(cell -> cell - 1)
                .filter(cell -> Arrays.stream(pins).allMatch(pin -> pin == cell || !siting.isTooClose(pin, cell)))
                .toArray();
        isOpen = new boolean[cells];
        for (int cell : open) {
            isOpen[cell] = true;
        }
        lowest = new int[sensors];
        highest = new int[sensors];
        packTowardsEnds();
    }

    /** A cost of moves that is still to be chosen counts as none. */
    static Space of(Problem problem) {
        return of(problem, Objects.requireNonNullElse(problem.moveTerms().costS(), 0.0));
    }

    static Space of(Problem problem, double moveCostS) {
        return new Space(problem, problem.periodCount(), moveCostS);
    }

    /** One row stands for all periods. */
    static Space parked(Problem problem) {
        return new Space(problem, 1, 0);
    }

    private void packTowardsEnds() {
        for (int sensor = 0, i = 0; sensor < sensors; sensor++) {
            int pin = pins.length - (sensors - sensor);
            int from = Math.max(sensor == 0 ? 0 : lowest[sensor - 1] + spacing, pin < 0 ? 0 : pins[pin]);
            while (open[i] < from) {
                i++;
            }
            lowest[sensor] = open[i];
        }
        for (int sensor = sensors - 1, i = open.length - 1; sensor >= 0; sensor--) {
            int to = sensor == sensors - 1 ? cells : highest[sensor + 1] - spacing;
            while (open[i] > Math.min(to, sensor < pins.length ? pins[sensor] : cells)) {
                i--;
            }
            highest[sensor] = open[i];
        }
    }

    boolean allows(int fromCell, int toCell) {
        return toCell - fromCell <= ahead && fromCell - toCell <= back;
    }

    boolean allows(int[] row, int[] nextRow) {
        for (int i = 0; i < sensors; i++) {
            if (!allows(row[i], nextRow[i])) {
                return false;
            }
        }
        return true;
    }

    /** Whether two sensors may be neighbours. Cell -1 is the road's start, and {@link #cells} its end. */
    boolean mayFollow(int cell, int laterCell) {
        return siting.mayFollow(cell + 1, laterCell + 1);
    }

    /** The first pinned cell after this one, or the road's end. */
    int nextPin(int cell) {
        int passed = Rows.countBelow(pins, pins.length, cell + 1);
        return passed < pins.length ? pins[passed] : cells;
    }

    boolean isPinned(int cell) {
        return Rows.contains(pins, cell);
    }

    /** Whether one more sensor may join the first {@code count} of a sorted row there. */
    boolean fits(int[] row, int count, int cell) {
        int next = Rows.countBelow(row, count, cell);
        return isOpen[cell]
                && (next == 0 || cell - row[next - 1] >= spacing)
                && (next == count || row[next] - cell >= spacing);
    }

    /** Whether a sensor stays long enough wherever it stands, and never leaves a pin. */
    boolean keepsStays(int[][] routes, int sensor) {
        return Routes.findShortStay(routes, sensor, isPinned(routes[0][sensor]) ? periods : minStay) < 0;
    }

    boolean isRuled() {
        return pins.length > 0 || spacing > 1 || (!isParked() && weighsMoves());
    }

    boolean weighsMoves() {
        return minStay > 1 || moveCostS > 0 || lossShare > 0;
    }

    boolean isParked() {
        return back == 0 && ahead == 0;
    }

    boolean isFree() {
        return open.length == 0 || Math.min(back, ahead) >= open[open.length - 1] - open[0];
    }

    boolean hasOnePlan() {
        return sensors == pins.length || Arrays.equals(lowest, highest);
    }

    /** What a search of this space keeps, as routes over this many periods. A single row stands for parked sensors. */
    int[][] toRoutes(int[][] rows, int periodCount) {
        if (rows.length == 1) {
            return Rows.repeat(rows[0], periodCount);
        }
        return isRuled() ? Rows.copy(rows) : Moves.toRoutes(this, rows);
    }
}
