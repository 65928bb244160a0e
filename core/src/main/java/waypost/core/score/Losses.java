package waypost.core.score;

import java.util.Arrays;
import java.util.stream.IntStream;
import waypost.core.problem.Problem;

/**
 * The error that sensors add by being out of service: broken, or on their way. The model's error can fall when a
 * sensor drops out, and no plan should profit from that, so a loss is never below 0. Errors are means over the
 * samples. Cells count from 1. It is safe to share.
 */
public final class Losses {
    /** Combinations of failures that are rarer than this are left out. */
    private static final double RAREST = 1e-6;

    private static final int[] NONE = {};

    private final Scorer scorer;
    private final Problem problem;
    private final int[] fixedCells;
    private final double dead;
    private final double alive;

    public Losses(Scorer scorer) {
        this.scorer = scorer;
        problem = scorer.problem();
        fixedCells = problem.fixedCells();
        dead = problem.failureChance();
        alive = 1 - dead;
    }

    /** The error over all periods with the time lost while moving, but without failures. */
    public double errorWhileMovingS(int[][] cells) {
        double sumS = 0;
        for (int period = 0; period < cells.length; period++) {
            sumS += scorer.errorS(period, cells[period])
                    + movingS(period, cells[Math.max(0, period - 1)], cells[period]);
        }
        return sumS;
    }

    /** Both losses over all periods; a column of {@code cells} is one sensor's route. */
    public double totalS(int[][] cells) {
        double sumS = 0;
        for (int period = 0; period < cells.length; period++) {
            sumS += failureS(period, cells[period]) + movingS(period, cells[Math.max(0, period - 1)], cells[period]);
        }
        return sumS;
    }

    /** What the sensors that have moved since the last period add, by arriving late. */
    public double movingS(int period, int[] lastRow, int[] row) {
        if (problem.moveTerms().lossShare() == 0 || Arrays.equals(lastRow, row)) {
            return 0;
        }
        int[] stayers = IntStream.range(0, row.length)
                .filter(sensor -> row[sensor] == lastRow[sensor])
                .map(sensor -> row[sensor])
                .toArray();
        return problem.moveTerms().lossShare()
                * Math.max(0, scorer.errorS(period, stayers) - scorer.errorS(period, row));
    }

    /** What failures are expected to add, if each sensor, fixed or mobile, fails apart from the others. */
    public double failureS(int period, int[] row) {
        if (dead == 0) {
            return 0;
        }
        int[] mobile = Scorer.sorted(row);
        return Math.max(0, expectedS(period, fixedCells, mobile, 1) - scorer.errorS(period, mobile));
    }

    /** Two cutters bound a section if they live and all between them are dead, so the sum has few terms. */
    private double expectedS(int period, int[] fixed, int[] mobile, double chance) {
        int[] cutters = Section.cutters(problem.fusion(), fixed, mobile);
        boolean mobileCut = Section.mobileCut(problem.fusion(), fixed);
        double sumS = 0;
        for (int first = -1; first < cutters.length; first++) {
            double skipped = chance * (first < 0 ? 1 : alive);
            for (int last = first + 1; last <= cutters.length && skipped >= RAREST; last++, skipped *= dead) {
                if (first < 0 && last == cutters.length) {
                    sumS += mobileCut
                            ? skipped * scorer.errorS(period, NONE, NONE)
                            : expectedS(period, NONE, mobile, skipped);
                } else {
                    Section section = Section.between(
                            cutters, first, last, fixed, mobileCut ? NONE : mobile, problem.cellCount());
                    double both = last == cutters.length ? skipped : skipped * alive;
                    sumS += mobileCut ? both * scorer.errorS(period, section) : withMembersS(period, section, 0, both);
                }
            }
        }
        return sumS;
    }

    /** Over the ways in which the section's mobile sensors, from the {@code next}-th on, may fail. */
    private double withMembersS(int period, Section section, int next, double chance) {
        int[] members = section.mobileCells();
        if (next == members.length || chance * dead < RAREST) {
            return chance * scorer.errorS(period, section);
        }
        int[] without = Arrays.copyOf(members, members.length - 1);
        System.arraycopy(members, next + 1, without, next, without.length - next);
        return withMembersS(period, section, next + 1, chance * alive)
                + withMembersS(period, section.withMobile(without), next, chance * dead);
    }
}
