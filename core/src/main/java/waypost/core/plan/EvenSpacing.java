package waypost.core.plan;

import java.util.Arrays;
import waypost.core.problem.Problem;
import waypost.core.problem.Siting;
import waypost.core.score.ChainPath;

/** The baseline: sensors parked at equal steps along the open cells, or as near to that as pins and spacing allow. */
public final class EvenSpacing {
    private static final double FORBIDDEN = Double.POSITIVE_INFINITY;

    private EvenSpacing() {}

    public static int[][] cells(Problem problem) {
        int[] open = problem.openCells();
        int sensors = problem.mobileSensors();
        int[] row = new int[sensors];
        Arrays.setAll(row, sensor -> open[(int) ((2L * sensor + 1) * open.length / (2L * sensors))]);
        int[][] cells = repeat(row, problem);
        return PlanRules.findViolation(problem, cells).isEmpty() ? cells : repeat(mostEvenLegalRow(problem), problem);
    }

    /** The least sum of squared gaps. A gap at an end of the road is half as long as one between sensors. */
    private static int[] mostEvenLegalRow(Problem problem) {
        Siting siting = new Siting(problem);
        int end = problem.cellCount() + 1;
        ChainPath path = new ChainPath(problem.mobileSensors(), end);
        double[] links = new double[end];
        for (int cell : siting.usableCells()) {
            for (int other = 0; other < cell; other++) {
                links[other] = siting.mayFollow(other, cell) ? square(cell - other) : FORBIDDEN;
            }
            path.add(
                    cell,
                    links,
                    0,
                    siting.mayFollow(0, cell) ? 2 * square(cell - 0.5) : FORBIDDEN,
                    siting.mayFollow(cell, end) ? 2 * square(end - cell - 0.5) : FORBIDDEN);
        }
        return path.cells();
    }

    private static double square(double gap) {
        return gap * gap;
    }

    private static int[][] repeat(int[] row, Problem problem) {
        int[][] cells = new int[problem.periodCount()][];
        Arrays.setAll(cells, period -> row.clone());
        return cells;
    }
}
