package waypost.core.score;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import waypost.core.problem.Problem;

/** The ranges of model M1: per period, the best and the worst placement. */
public final class ChainRanges {
    private ChainRanges() {}

    /** Sees each pair error on its way past, so that a solver need not compute it again. */
    public interface PairListener {
        /** Called once per period and open cell (from 0), with its errors to all earlier cells; a period stays on one thread. */
        void accept(int period, int cell, double[] errorsS);
    }

    public static PeriodRanges compute(ChainErrors errors, int threads, BooleanSupplier stop, PairListener listener) {
        return new PeriodRanges(
                errors.problem().periodCount(), threads, stop, period -> ofPeriod(errors, period, listener));
    }

    private static Ranges ofPeriod(ChainErrors errors, int period, PairListener listener) {
        Problem problem = errors.problem();
        int sensors = problem.mobileSensors();
        ChainPath least = new ChainPath(sensors, problem.cellCount());
        ChainPath greatest = new ChainPath(sensors, problem.cellCount());
        double[] links = new double[problem.cellCount()];
        int[] open = problem.openCells();
        double[] flows = new double[open.length];
        for (int i = 0; i < open.length; i++) {
            int cell = open[i] - 1;
            double headS = errors.headS(period, cell);
            double tailS = errors.tailS(period, cell);
            errors.fillPairs(period, cell, 0, cell, links);
            listener.accept(period, cell, links);
            least.add(cell, links, 0, headS, tailS);
            negate(links, cell);
            greatest.add(cell, links, 0, -headS, -tailS);
            flows[i] = errors.flows(period)[cell];
        }
        Arrays.sort(flows);
        return new Ranges(
                least.total(),
                -greatest.total(),
                sum(flows, 0, sensors),
                sum(flows, flows.length - sensors, flows.length));
    }

    private static void negate(double[] values, int count) {
        for (int i = 0; i < count; i++) {
            values[i] = -values[i];
        }
    }

    private static double sum(double[] values, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i];
        }
        return sum;
    }
}
