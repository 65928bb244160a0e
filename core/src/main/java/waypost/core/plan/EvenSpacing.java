package waypost.core.plan;

import java.util.Arrays;
import waypost.core.problem.Problem;

/** The baseline: sensors parked at equal steps along the open cells. It is legal under every window. */
public final class EvenSpacing {
    private EvenSpacing() {}

    public static int[][] cells(Problem problem) {
        int[] open = problem.openCells();
        int sensors = problem.mobileSensors();
        int[][] cells = new int[problem.periodCount()][sensors];
        for (int[] row : cells) {
            Arrays.setAll(row, sensor -> open[(int) ((2L * sensor + 1) * open.length / (2L * sensors))]);
        }
        return cells;
    }
}
