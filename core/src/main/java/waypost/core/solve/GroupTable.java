package waypost.core.solve;

import java.util.Arrays;
import waypost.core.score.FusedSections;

/**
 * What the mobile sensors in each section of model M2 cost as a group, in units above {@link #offset}: a base for the
 * group's size plus a share for each member. That is exact for one sensor and, with {@link #pairs}, for two; for more
 * it is a {@link GroupFloor}.
 */
final class GroupTable {
    /** Groups of this size or more share one floor. */
    static final int CROWD = 6;

    private static final int WORK_PER_ERROR = 10;

    /** [section][size]; size 0 is the section without mobile sensors. */
    final int[][] bases;

    /** [size][cell]. */
    final int[][] shares;

    /** [cell][later cell of its section - cell - 1]: what the two add as a pair. Empty where pairs have a floor. */
    final int[][] pairs;

    double offset;

    private final FusedModel model;
    private final FusedSections sections;
    private final Lane lane;
    private final int from;
    private final int to;

    /** Sums over the periods from {@code from} to below {@code to}. */
    GroupTable(FusedModel model, Space space, Lane lane, int from, int to, boolean exactPairs) {
        this.model = model;
        this.lane = lane;
        this.from = from;
        this.to = to;
        sections = model.sections();
        int sizes = Math.min(CROWD, space.sensors);
        bases = new int[sections.count()][sizes + 1];
        shares = new int[sizes + 1][space.cells];
        pairs = new int[exactPairs && sizes > 1 ? space.cells : 0][];
        Arrays.fill(pairs, new int[0]);
        for (int[] share : shares) {
            Arrays.fill(share, Units.HUGE);
        }
        for (int section = 0; section < bases.length; section++) {
            int[] cells = Arrays.stream(sections.openCells(section))
                    .filter(cell -> space.isOpen[cell])
                    .toArray();
            tabulate(section, cells, space.sensors);
        }
    }

    private void tabulate(int section, int[] cells, int sensors) {
        double[] costs = new double[shares.length];
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
        costs[0] = 0;
        for (int period = from; period < to; period++) {
            costs[0] += model.weights()
                    .cost(sections.errorS(period, section, cells, 0, 0), sections.fixedFlow(period, section));
        }
        for (int size = 1; size < costs.length && size <= cells.length; size++) {
            if (size == 1) {
                costs[size] = setShares(1, cells, withOneMore(section, cells, 0, 0));
            } else if (size == 2 && pairs.length > 0) {
                costs[size] = setPairs(section, cells);
            } else {
                costs[size] = setFloor(section, cells, size, size < CROWD ? size : Math.min(sensors, cells.length));
            }
        }
        double least = Arrays.stream(costs).min().orElseThrow();
        offset += least;
        Arrays.setAll(bases[section], size -> units().floor(costs[size] - least));
    }

    private double setFloor(int section, int[] cells, int size, int largest) {
        GroupFloor.Line line = new GroupFloor(model, lane, from, to, section, cells, size, largest).find();
        return size < CROWD
                ? line.constant() + setShares(size, cells, line.shares())
                : line.least() + setShares(size, cells, new double[cells.length]);
    }

    /** Returns what it took off a group's shares to make the least 0. */
    private double setShares(int size, int[] cells, double[] costs) {
        double least = least(costs);
        for (int i = 0; i < cells.length; i++) {
            shares[size][cells[i]] = units().floor(costs[i] - least);
        }
        return size * least;
    }

    private double setPairs(int section, int[] cells) {
        double[][] costs = new double[cells.length][];
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < cells.length; i++) {
            costs[i] = withOneMore(section, cells, i, i + 1);
            least = Math.min(least, least(costs[i]));
        }
        for (int i = 0; i < cells.length; i++) {
            int[] row = new int[cells[cells.length - 1] - cells[i]];
            for (int later = i + 1; later < cells.length; later++) {
                row[cells[later] - cells[i] - 1] = units().floor(costs[i][later - i - 1] - least);
            }
            pairs[cells[i]] = row;
            shares[2][cells[i]] = 0;
        }
        return least;
    }

    /** The cost with sensors in {@code cells[first]} to below {@code cells[end]}, and one in each later cell in turn. */
    private double[] withOneMore(int section, int[] cells, int first, int end) {
        int start = sections.firstCell(section);
        double[] errorsS = new double[sections.lastCell(section) - start + 1];
        double[] flows = new double[errorsS.length];
        double[] costs = new double[cells.length - end];
        for (int period = from; period < to; period++) {
            sections.fillWithOneMore(period, section, cells, first, end, errorsS, flows);
            for (int i = 0; i < costs.length; i++) {
                costs[i] += model.weights().cost(errorsS[cells[end + i] - start], flows[cells[end + i] - start]);
            }
            lane.spend((long) WORK_PER_ERROR * errorsS.length * sections.sampleCount());
        }
        return costs;
    }

    private static double least(double[] values) {
        double least = Double.POSITIVE_INFINITY;
        for (double value : values) {
            least = Math.min(least, value);
        }
        return least;
    }

    Units units() {
        return model.units(to - from);
    }

    /** What the sensors in {@code row[first]} to below {@code row[end]} cost as members of a group of this size. */
    long ofMembers(int section, int size, int[] row, int first, int end) {
        long cost = bases[section][size];
        for (int i = first; i < end; i++) {
            cost += shares[size][row[i]];
        }
        boolean paired = size == 2 && end - first == 2 && pairs.length > 0;
        return paired ? cost + pairs[row[first]][row[first + 1] - row[first] - 1] : cost;
    }
}
