package waypost.bench.peers;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import waypost.core.plan.EvenSpacing;
import waypost.core.problem.Problem;
import waypost.core.score.ChainErrors;
import waypost.core.score.FusedSections;
import waypost.core.score.Ranges;
import waypost.core.score.Scorer;

/** The problem as the peers see it: sorted rows of cells from 0, and the cost of the terms that one sensor touches. */
final class Objective {
    final int periods;
    final int sensors;
    final int cells;
    final int back;
    final int ahead;
    final boolean[] isOpen;

    private final Problem problem;
    private final double perErrorS;
    private final double perVehicle;
    private final ChainErrors chain;
    private final @Nullable FusedSections sections;
    private final int[] sectionOf;

    /** [period][later cell][earlier cell], for M1. */
    private final float[][][] pairsS;

    Objective(Problem problem) {
        this.problem = problem;
        periods = problem.periodCount();
        sensors = problem.mobileSensors();
        cells = problem.cellCount();
        back = problem.window().reachBack(cells);
        ahead = problem.window().reachAhead(cells);
        isOpen = new boolean[cells];
        Arrays.stream(problem.openCells()).forEach(cell -> isOpen[cell - 1] = true);
        Ranges ranges = Ranges.of(problem);
        perErrorS = ranges.errorScale();
        perVehicle = problem.flowWeight() * ranges.flowScale();
        Scorer scorer = Scorer.of(problem);
        chain = new ChainErrors(scorer);
        sectionOf = new int[cells];
        pairsS = new float[problem.hasFixedSensors() ? 0 : periods][cells][];
        sections = problem.hasFixedSensors() ? new FusedSections(scorer) : null;
        for (int k = 0; sections != null && k < sections.count(); k++) {
            Arrays.fill(sectionOf, sections.firstCell(k), sections.lastCell(k) + 1, k);
        }
        for (int t = 0; t < pairsS.length; t++) {
            for (int later = 0; later < cells; later++) {
                pairsS[t][later] = new float[later];
                for (int earlier = 0; earlier < later; earlier++) {
                    pairsS[t][later][earlier] = (float) chain.pairS(t, earlier, later);
                }
            }
        }
    }

    int[][] evenRows() {
        return Arrays.stream(EvenSpacing.cells(problem))
                .map(row -> Arrays.stream(row).map(cell -> cell - 1).toArray())
                .toArray(int[][]::new);
    }

    /** The first cell that the sensor may have in this period, given its neighbours on the road and in time. */
    int lowest(int[][] rows, int period, int sensor, boolean heedsEarlier, boolean heedsLater) {
        int low = sensor == 0 ? 0 : rows[period][sensor - 1] + 1;
        low = heedsEarlier && period > 0 ? Math.max(low, rows[period - 1][sensor] - back) : low;
        return heedsLater && period + 1 < periods ? Math.max(low, rows[period + 1][sensor] - ahead) : low;
    }

    int highest(int[][] rows, int period, int sensor, boolean heedsEarlier, boolean heedsLater) {
        int high = sensor == sensors - 1 ? cells - 1 : rows[period][sensor + 1] - 1;
        high = heedsEarlier && period > 0 ? Math.min(high, rows[period - 1][sensor] + ahead) : high;
        return heedsLater && period + 1 < periods ? Math.min(high, rows[period + 1][sensor] + back) : high;
    }

    /** Moves a sensor to a cell between its neighbours, and returns the rise in cost. */
    double move(int period, int[] row, int sensor, int cell) {
        int left = row[sensor];
        double before = near(period, row, sensor, left, cell);
        row[sensor] = cell;
        return near(period, row, sensor, left, cell) - before;
    }

    private double near(int period, int[] row, int sensor, int oneCell, int otherCell) {
        if (sections != null) {
            double cost = ofSection(period, row, sectionOf[oneCell]);
            return sectionOf[oneCell] == sectionOf[otherCell]
                    ? cost
                    : cost + ofSection(period, row, sectionOf[otherCell]);
        }
        return perErrorS * (linkS(period, row, sensor) + linkS(period, row, sensor + 1))
                - perVehicle * chain.flows(period)[row[sensor]];
    }

    double ofRow(int period, int[] row) {
        double cost = 0;
        if (sections != null) {
            for (int k = 0; k < sections.count(); k++) {
                cost += ofSection(period, row, k);
            }
            return cost;
        }
        for (int i = 0; i < sensors; i++) {
            cost += perErrorS * linkS(period, row, i) - perVehicle * chain.flows(period)[row[i]];
        }
        return cost + perErrorS * linkS(period, row, sensors);
    }

    double ofPlan(int[][] rows) {
        double cost = 0;
        for (int t = 0; t < periods; t++) {
            cost += ofRow(t, rows[t]);
        }
        return cost;
    }

    private double linkS(int period, int[] row, int toSensor) {
        if (toSensor == 0) {
            return chain.headS(period, row[0]);
        }
        return toSensor == sensors
                ? chain.tailS(period, row[sensors - 1])
                : pairsS[period][row[toSensor]][row[toSensor - 1]];
    }

    private double ofSection(int period, int[] row, int section) {
        int from = 0;
        while (from < sensors && sectionOf[row[from]] < section) {
            from++;
        }
        Objects.requireNonNull(sections);
        int to = sections.endOfGroup(section, row, from, sensors);
        return perErrorS * sections.errorS(period, section, row, from, to)
                - perVehicle * sections.flow(period, section, row, from, to);
    }

    /** The mean size of a random move's change in cost from even spacing: a scale for temperatures. */
    double typicalChange() {
        int[][] rows = evenRows();
        double sum = 0;
        int count = 0;
        for (int t = 0; t < periods; t++) {
            for (int sensor = 0; sensor < sensors; sensor++) {
                int home = rows[t][sensor];
                int high = highest(rows, t, sensor, false, false);
                for (int cell = lowest(rows, t, sensor, false, false); cell <= high; cell += 3) {
                    if (isOpen[cell]) {
                        sum += Math.abs(move(t, rows[t], sensor, cell));
                        move(t, rows[t], sensor, home);
                        count++;
                    }
                }
            }
        }
        return Math.max(1e-12, sum / Math.max(1, count));
    }
}
