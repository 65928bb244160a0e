package waypost.core.solve;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Decides in which periods to take a {@link RouteMove}. Wherever the step window lets the plan pass between the old
 * rows and the new, the stretches on either side are judged apart, so that a poor one does not sink a good one. Each
 * may rise as far as the Metropolis rule allows, and a shortest path through old and new rows picks among them.
 */
final class Verdict {
    /** [period]: whether to take the new row, and how much more it costs than the old. */
    final boolean[] takes;

    final double[] rises;

    private final Space space;
    private final RowCosts costs;
    private final SplittableRandom random;

    /** [period]: whether the shortest path to the old row comes from a new one, and that to the new from an old. */
    private final boolean[] returns;

    private final boolean[] departs;

    Verdict(Space space, RowCosts costs, SplittableRandom random) {
        this.space = space;
        this.costs = costs;
        this.random = random;
        takes = new boolean[space.periods];
        rises = new double[space.periods];
        returns = new boolean[space.periods];
        departs = new boolean[space.periods];
    }

    /** Sets {@link #takes} for the move's periods. */
    void judge(int[][] rows, double[] rowCosts, RouteMove move, double temperature) {
        boolean changes = false;
        for (int t = move.first; t <= move.last; t++) {
            takes[t] = !Arrays.equals(rows[t], move.rows[t]);
            rises[t] = takes[t] ? costs.rise(t, rows[t], rowCosts[t], move.rows[t]) : Double.POSITIVE_INFINITY;
            changes |= takes[t];
        }
        if (changes) {
            boolean taking = findPaths(rows, move, -temperature * StrictMath.log(1 - random.nextDouble()));
            for (int t = move.last; t >= move.first; t--) {
                takes[t] = taking;
                taking = taking ? !departs[t] : returns[t];
            }
        }
    }

    /** Returns whether the shortest path ends on a new row. */
    private boolean findPaths(int[][] rows, RouteMove move, double allowance) {
        double toOld = 0;
        double toNew = Double.POSITIVE_INFINITY;
        for (int t = move.first; t <= move.last; t++) {
            boolean joins = t == move.first || !takes[t - 1] || !takes[t];
            returns[t] = toNew < toOld && (joins || space.allows(move.rows[t - 1], rows[t]));
            departs[t] = toOld - allowance < toNew && (joins || space.allows(rows[t - 1], move.rows[t]));
            double beforeNew = departs[t] ? toOld - allowance : toNew;
            toOld = returns[t] ? toNew : toOld;
            toNew = beforeNew + rises[t];
        }
        return toNew < toOld;
    }
}
