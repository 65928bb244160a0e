package waypost.core.solve;

import java.util.Optional;
import waypost.core.problem.Fusion;
import waypost.core.problem.Problem;
import waypost.core.score.ChainPath;
import waypost.core.score.FusedSections;

/**
 * Where mobile sensors cut M2's sections, the error depends only on each sensor and its next neighbour. A shortest path
 * then finds the best row, as in M1. Fused flow is no such sum, so it must have no weight.
 */
final class CutChains {
    /** Pairs of cells within a section, times periods and samples: a fraction of a second's work. */
    private static final long MOST_PAIR_ERRORS = 5_000_000;

    private static final double ILLEGAL = Double.POSITIVE_INFINITY;

    private final FusedSections sections;
    private final Space space;

    private CutChains(FusedSections sections, Space space) {
        this.sections = sections;
        this.space = space;
    }

    static Optional<CutChains> find(Problem problem, FusedSections sections) {
        boolean applies = problem.fusion() == Fusion.CUT
                && problem.flowWeight() == 0
                && problem.mobileSensors() > 0
                && sections.countPairs() * problem.periodCount() * sections.sampleCount() <= MOST_PAIR_ERRORS;
        return applies ? Optional.of(new CutChains(sections, Space.of(problem))) : Optional.empty();
    }

    /** The row with the least error over these periods together. */
    int[] bestRow(int... periods) {
        ChainPath path = new ChainPath(space.sensors, space.cells);
        double[] aloneS = new double[space.cells];
        double[] linksS = new double[space.cells];
        for (int section = 0; section < sections.count(); section++) {
            double bareS = errorS(periods, section);
            for (int cell : sections.openCells(section)) {
                if (!space.isOpen[cell]) {
                    continue;
                }
                aloneS[cell] = errorS(periods, section, cell) - bareS;
                for (int other = 0; other < cell; other++) {
                    if (!space.isOpen[other] || !space.mayFollow(other, cell)) {
                        linksS[other] = ILLEGAL;
                    } else {
                        // What two neighbours change together, beyond what each does alone.
                        linksS[other] = other < sections.firstCell(section)
                                ? 0
                                : errorS(periods, section, other, cell) - bareS - aloneS[other] - aloneS[cell];
                    }
                }
                path.add(
                        cell,
                        linksS,
                        aloneS[cell],
                        space.mayFollow(-1, cell) ? 0 : ILLEGAL,
                        space.mayFollow(cell, space.cells) ? 0 : ILLEGAL);
            }
        }
        return path.cells();
    }

    private double errorS(int[] periods, int section, int... cells) {
        double sumS = 0;
        for (int period : periods) {
            sumS += sections.errorS(period, section, cells, 0, cells.length);
        }
        return sumS;
    }
}
