package waypost.core.solve;

import java.util.Arrays;
import waypost.core.score.FusedSections;

/**
 * A floor under the cost of every group of m mobile sensors in one section of model M2: a constant plus a share for
 * each member's cell. Each sample's error depends on the group's mean reading, and is replaced by a straight line
 * below it. Any slopes give a floor; Frank and Wolfe's method (1956) finds ones that give a high one.
 */
final class GroupFloor {
    private static final int PIECES = 128;
    private static final int ROUNDS = 12;
    private static final int WORK_PER_PIECE = 12;

    private final FusedSections sections;
    private final Weights weights;
    private final Lane lane;
    private final int section;
    private final int[] cells;
    private final int size;

    /** One for each period and sample. */
    private final Curve[] curves;

    private final double[] flowShares;
    private double flowConstant;

    /** The floor of a group is {@code constant} plus its members' {@code shares}; no group's is below {@code least}. */
    record Line(double constant, double[] shares, double least) {}

    /** Points below a sample's cost, at even steps of the mean reading, such that their chords are below it too. */
    private record Curve(double[] kmh, double slowestKmh, double stepKmh, double[] costs) {
        double slopeAt(double meanKmh) {
            if (stepKmh <= 0) {
                return 0;
            }
            int piece = Math.max(0, Math.min(PIECES - 1, (int) ((meanKmh - slowestKmh) / stepKmh)));
            return (costs[piece + 1] - costs[piece]) / stepKmh;
        }

        double intercept(double slope) {
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i <= PIECES; i++) {
                double value = costs[i] - slope * (slowestKmh + i * stepKmh);
                least = value < least ? value : least;
            }
            return least;
        }
    }

    /**
     * Sums over the periods from {@code from} to below {@code to}.
     *
     * @param cells the section's open cells
     * @param largest {@link Line#least} also holds for larger groups, up to this size
     */
    GroupFloor(FusedModel model, Lane lane, int from, int to, int section, int[] cells, int size, int largest) {
        sections = model.sections();
        weights = model.weights();
        this.lane = lane;
        this.section = section;
        this.cells = cells;
        this.size = size;
        int samples = sections.sampleCount();
        curves = new Curve[(to - from) * samples];
        Arrays.setAll(curves, i -> trace(from + i / samples, i % samples, largest));
        flowShares = new double[cells.length];
        for (int period = from; period < to; period++) {
            flowConstant += weights.cost(0, sections.fixedFlow(period, section) / 2);
            for (int i = 0; i < cells.length; i++) {
                flowShares[i] += weights.cost(0, sections.flows(period)[cells[i]] / 2 / size);
            }
        }
    }

    private Curve trace(int period, int sample, int largest) {
        double[] kmh = sections.mobileKmh(period, sample);
        double[] values = new double[cells.length];
        Arrays.setAll(values, i -> kmh[cells[i]]);
        double slowestKmh = mean(kmh, lowest(values));
        Arrays.setAll(values, i -> -kmh[cells[i]]);
        double stepKmh = Math.max(0, mean(kmh, lowest(values)) - slowestKmh) / PIECES;
        double[] costs = new double[PIECES + 1];
        costs[0] = Double.POSITIVE_INFINITY;
        for (int i = 0; i < PIECES; i++) {
            double lowKmh = slowestKmh + i * stepKmh;
            double errorS = sections.leastErrorS(period, section, sample, largest, lowKmh, lowKmh + stepKmh);
            costs[i + 1] = weights.cost(errorS / sections.sampleCount(), 0);
            costs[i] = Math.min(costs[i], costs[i + 1]);
        }
        lane.spend((long) WORK_PER_PIECE * PIECES + cells.length);
        return new Curve(kmh, slowestKmh, stepKmh, costs);
    }

    Line find() {
        double[] slopes = new double[curves.length];
        double[] meansKmh = new double[curves.length];
        Line best = draw(slopes);
        Line line = best;
        for (int round = 0; round < ROUNDS; round++) {
            int[] group = lowest(line.shares);
            double weight = 2.0 / (round + 2);
            for (int i = 0; i < curves.length; i++) {
                meansKmh[i] += weight * (mean(curves[i].kmh, group) - meansKmh[i]);
                slopes[i] += weight * (curves[i].slopeAt(meansKmh[i]) - slopes[i]);
            }
            line = draw(slopes);
            best = line.least > best.least ? line : best;
        }
        return best;
    }

    private Line draw(double[] slopes) {
        double constant = flowConstant;
        double[] shares = flowShares.clone();
        for (int i = 0; i < curves.length; i++) {
            constant += curves[i].intercept(slopes[i]);
            double slope = slopes[i] / size;
            double[] kmh = curves[i].kmh;
            for (int c = 0; c < cells.length; c++) {
                shares[c] += slope * kmh[cells[c]];
            }
            lane.spend(PIECES + cells.length);
        }
        double least = constant;
        for (int member : lowest(shares)) {
            least += shares[member];
        }
        return new Line(constant, shares, least);
    }

    /** The indexes of the {@link #size} lowest values. */
    private int[] lowest(double[] values) {
        int[] found = new int[size];
        for (int i = 0; i < values.length; i++) {
            int at = Math.min(i, size);
            for (; at > 0 && values[found[at - 1]] > values[i]; at--) {
                if (at < size) {
                    found[at] = found[at - 1];
                }
            }
            if (at < size) {
                found[at] = i;
            }
        }
        return found;
    }

    private double mean(double[] kmh, int[] group) {
        double sum = 0;
        for (int member : group) {
            sum += kmh[cells[member]];
        }
        return sum / size;
    }
}
