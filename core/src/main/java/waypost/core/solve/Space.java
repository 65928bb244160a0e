package waypost.core.solve;

import waypost.core.problem.Problem;
import waypost.core.problem.StepWindow;

/**
 * The legal plans, as a search sees them. Cells count from 0. Sensors are alike, so a search keeps each row sorted:
 * if any matching of two rows obeys the step window, the sorted one does.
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
    final Terrain terrain;

    private Space(Problem problem, int periods, StepWindow window) {
        this.periods = periods;
        sensors = problem.mobileSensors();
        cells = problem.cellCount();
        samples = problem.samples().size() * (problem.periodCount() / periods);
        terrain = Terrain.of(problem);
        back = window.reachBack(cells);
        ahead = window.reachAhead(cells);
        open = problem.openCells();
        isOpen = new boolean[cells];
        for (int i = 0; i < open.length; i++) {
            isOpen[--open[i]] = true;
        }
    }

    static Space of(Problem problem) {
        return new Space(problem, problem.periodCount(), problem.window());
    }

    /** One row stands for all periods. */
    static Space parked(Problem problem) {
        return new Space(problem, 1, StepWindow.PARKED);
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

    boolean isParked() {
        return periods == 1 || (back == 0 && ahead == 0);
    }

    boolean isFree() {
        return Math.min(back, ahead) >= open[open.length - 1] - open[0];
    }

    boolean hasOnePlan() {
        return sensors == 0 || sensors == open.length;
    }
}
