package waypost.core.solve;

import static waypost.core.solve.GroupTable.CROWD;
import static waypost.core.solve.Units.HUGE;

import java.util.Arrays;
import java.util.function.IntFunction;
import waypost.core.score.FusedSections;

/**
 * One period of model M2: a shortest path along the sensors, in which each has a cell and a role, such as the second
 * in a section's group of three.
 */
final class FusedRowSolver implements RowSolver {
    private static final int WORK_PER_SECTION = 15;

    private final Space space;
    private final FusedSections sections;
    private final IntFunction<GroupTable> tables;
    private final RowCosts exact;
    private final Units units;
    private final Lane lane;
    private final int sizes;
    private final GroupLinks links;

    /** [sensor][size][place in the group][cell]: the least cost of all that follows the sensor. */
    private final int[][][][] after;

    /** [sensor][cell]: the least cost from the start of the section on, if the sensor is the first in it. */
    private final int[][] opening;

    /** [size][place in the group][cell]: the least cost of all that precedes the current sensor. */
    private final int[][][] before;

    private final int[] standing;
    private final int[] ends;
    private GroupTable table;
    private int[][] prices = {};
    private int period;

    FusedRowSolver(Space space, FusedSections sections, IntFunction<GroupTable> tables, RowCosts exact, Lane lane) {
        this.space = space;
        this.sections = sections;
        this.tables = tables;
        this.exact = exact;
        this.lane = lane;
        table = tables.apply(0);
        units = table.units();
        sizes = Math.min(CROWD, space.sensors);
        links = new GroupLinks(sections);
        after = new int[space.sensors][][][];
        Arrays.setAll(after, sensor -> newRoles());
        before = newRoles();
        opening = new int[space.sensors][space.cells];
        standing = new int[space.cells];
        ends = new int[space.cells];
    }

    static long bytes(Space space) {
        return (long) Integer.BYTES * space.sensors * space.cells * CROWD * (CROWD + 3) / 2;
    }

    private int[][][] newRoles() {
        int[][][] roles = new int[sizes + 1][][];
        Arrays.setAll(roles, size -> new int[size][space.cells]);
        return roles;
    }

    /** Whether there are enough sensors on both sides of this one for it to have this place, from 0. */
    private boolean fits(int sensor, int size, int place) {
        return place >= 0 && place <= sensor && size - place <= space.sensors - sensor;
    }

    @Override
    public Units units() {
        return units;
    }

    @Override
    public double offset(int t) {
        return tables.apply(t).offset;
    }

    @Override
    public int load(int t, int[][] newPrices) {
        period = t;
        prices = newPrices;
        table = tables.apply(t);
        Arrays.fill(ends, HUGE);
        for (int sensor = space.sensors - 1; sensor >= 0; sensor--) {
            boolean isLast = sensor == space.sensors - 1;
            links.fillFromLaterSections(table, isLast ? ends : opening[sensor + 1], isLast, standing);
            for (int size = 1; size <= sizes; size++) {
                System.arraycopy(standing, 0, after[sensor][size][size - 1], 0, space.cells);
            }
            Arrays.fill(opening[sensor], HUGE);
            for (int size = 1; size <= sizes; size++) {
                lookAhead(sensor, size);
            }
        }
        return links.fillFromLaterSections(table, opening[0], false, standing);
    }

    private void lookAhead(int sensor, int size) {
        int[][] rest = after[sensor][size];
        for (int place = 0; place < size; place++) {
            int nextPlace = size == CROWD ? Math.min(place + 1, size - 1) : place + 1;
            if (nextPlace < size && fits(sensor, size, place) && fits(sensor + 1, size, nextPlace)) {
                if (place < size - 1) {
                    Arrays.fill(rest[place], HUGE);
                }
                stand(sensor + 1, size, after[sensor + 1][size][nextPlace]);
                lane.spend(links.lowerByLater(table, size, standing, rest[place]));
            }
        }
        if (fits(sensor, size, 0)) {
            stand(sensor, size, rest[0]);
            links.lowerByOpening(table, size, standing, opening[sensor]);
        }
    }

    @Override
    public void fillMarginals(int sensor, int[] out) {
        Arrays.fill(ends, HUGE);
        for (int size = 1; size <= sizes; size++) {
            if (fits(sensor - 1, size, size - 1)) {
                stand(sensor - 1, size, before[size][size - 1]);
                lower(standing, ends);
            }
        }
        links.fillFromEarlierSections(table, ends, sensor == 0, ends);
        Arrays.fill(out, HUGE);
        for (int size = 1; size <= sizes; size++) {
            for (int place = size - 1; place >= 0; place--) {
                if (fits(sensor, size, place)) {
                    lookBack(sensor, size, place);
                    stand(sensor, size, after[sensor][size][place]);
                    lowerBySum(standing, before[size][place], out);
                }
            }
        }
    }

    /** Brings one role's {@link #before} from the previous sensor to this one. Later places must go first. */
    private void lookBack(int sensor, int size, int place) {
        int[] sofar = before[size][place];
        boolean joinsCrowd = place == CROWD - 1 && fits(sensor - 1, size, place);
        if (joinsCrowd) {
            lower(sofar, before[size][place - 1]);
        }
        Arrays.fill(sofar, HUGE);
        if (place == 0) {
            links.lowerByOpening(table, size, ends, sofar);
        } else {
            stand(sensor - 1, size, before[size][place - 1]);
            lane.spend(links.lowerByEarlier(table, size, standing, sofar));
        }
    }

    /** Sets {@link #standing} to the cost of one side of the road plus that of being in a group of this size. */
    private void stand(int sensor, int size, int[] side) {
        int[] share = table.shares[size];
        int[] price = prices[sensor];
        int[] out = standing;
        for (int c = 0; c < out.length; c++) {
            out[c] = Units.min(side[c] + share[c] + price[c], HUGE);
        }
        lane.spend(out.length);
    }

    private static void lower(int[] values, int[] least) {
        for (int c = 0; c < least.length; c++) {
            least[c] = Units.min(values[c], least[c]);
        }
    }

    private static void lowerBySum(int[] a, int[] b, int[] least) {
        for (int c = 0; c < least.length; c++) {
            least[c] = Units.min(a[c] + b[c], least[c]);
        }
    }

    @Override
    public void fillCompletions(int[] row, int sensor, int from, int to, int[] out) {
        long cost = 0;
        for (int i = 0; i < sensor; i++) {
            cost += prices[i][row[i]];
        }
        for (int section = 0, first = 0; section < sections.count() && sections.firstCell(section) <= to; section++) {
            int end = sections.endOfGroup(section, row, first, sensor);
            int low = Math.max(from, sections.firstCell(section));
            int high = Math.min(to, sections.lastCell(section));
            if (first == end) {
                for (int c = low; c <= high; c++) {
                    out[c] = (int) Math.min(cost, HUGE) + opening[sensor][c];
                }
            } else if (low <= high) {
                fillJoining(section, row, first, sensor, cost, low, high, out);
            }
            cost += table.ofMembers(section, Math.min(end - first, CROWD), row, first, end);
            first = end;
        }
    }

    /** The completions in which the sensor joins the group that starts with {@code row[first]}. */
    private void fillJoining(int section, int[] row, int first, int sensor, long cost, int low, int high, int[] out) {
        Arrays.fill(out, low, high + 1, Integer.MAX_VALUE);
        int place = Math.min(sensor - first, CROWD - 1);
        for (int size = place + 1; size <= sizes && fits(sensor, size, place); size++) {
            int placed = (int) Math.min(cost + table.ofMembers(section, size, row, first, sensor), HUGE);
            int[] pair = size == 2 && table.pairs.length > 0 ? table.pairs[row[first]] : new int[0];
            for (int c = low; c <= high; c++) {
                int gap = c - row[first] - 1;
                int rest = table.shares[size][c] + prices[sensor][c] + after[sensor][size][place][c];
                out[c] = Math.min(out[c], placed + Math.min(rest, HUGE) + (gap < pair.length ? pair[gap] : 0));
            }
        }
    }

    @Override
    public int shortfall(int[] row) {
        long cost = 0;
        int largest = 0;
        for (int section = 0, first = 0; section < sections.count(); section++) {
            int end = sections.endOfGroup(section, row, first, row.length);
            cost += table.ofMembers(section, Math.min(end - first, CROWD), row, first, end);
            largest = Math.max(largest, end - first);
            first = end;
        }
        if (largest <= (table.pairs.length > 0 ? 2 : 1)) {
            return 0;
        }
        lane.spend((long) WORK_PER_SECTION * sections.count() * space.samples);
        return (int) Math.max(0, units.floor(exact.ofRow(period, row) - table.offset) - cost);
    }
}
