package waypost.bench;

import java.util.Arrays;
import java.util.SplittableRandom;
import waypost.core.problem.Sample;

/** Made-up traffic on cells of 100 m: ramps, platoons, and queues that grow back from bottlenecks at peak times. */
final class Traffic {
    static final double CELL_M = 100;
    private static final int CELLS_PER_RAMP = 50;
    private static final int CELLS_PER_BOTTLENECK = 70;
    private static final int PERIODS_PER_PEAK = 40;

    private record Queue(int headCell, double peakPeriod, double periods, double cells, double depth) {}

    private final int cells;
    private final int periods;
    private final SplittableRandom random;
    private final double[] usualKmh;
    private final double[] usualFlow;
    private final Queue[] queues;

    Traffic(int cells, int periods, boolean queuing, long seed) {
        this.cells = cells;
        this.periods = periods;
        random = new SplittableRandom(seed);
        usualKmh = wander(60, queuing ? 6 : 2);
        Arrays.setAll(usualKmh, cell -> usualKmh[cell] + (queuing ? 100 : 78));
        usualFlow = new double[cells];
        double flow = 400;
        for (int cell = 0; cell < cells; cell++) {
            flow = random.nextInt(CELLS_PER_RAMP) == 0 ? 400 * (1 + 0.04 * random.nextGaussian()) : flow;
            usualFlow[cell] = flow;
        }
        queues = new Queue[queuing ? (1 + cells / CELLS_PER_BOTTLENECK) * (1 + periods / PERIODS_PER_PEAK) : 0];
        Arrays.setAll(
                queues,
                i -> new Queue(
                        random.nextInt(cells),
                        random.nextDouble(periods),
                        random.nextDouble(3, 10),
                        random.nextDouble(15, 60),
                        random.nextDouble(0.4, 0.8)));
    }

    /** Another day, on which each queue is a little earlier or later, and longer or shorter. */
    Sample nextDay() {
        Queue[] today = Arrays.stream(queues)
                .map(queue -> new Queue(
                        queue.headCell,
                        queue.peakPeriod + 2 * random.nextGaussian(),
                        queue.periods,
                        queue.cells * random.nextDouble(0.5, 1.5),
                        queue.depth))
                .toArray(Queue[]::new);
        double[][] timeS = new double[periods][cells];
        double[][] flow = new double[periods][cells];
        double[][] kmh = new double[periods][cells];
        for (int t = 0; t < periods; t++) {
            double[] platoons = wander(40, 0.035);
            double[] swell = wander(25, queues.length > 0 ? 0.05 : 0.02);
            for (int cell = 0; cell < cells; cell++) {
                double freedom = freedom(today, t, cell);
                kmh[t][cell] = Math.max(8, usualKmh[cell] * freedom * (1 + swell[cell]));
                // A point speed overstates the speed over the cell, the more so in stop-and-go traffic.
                timeS[t][cell] = 3.6 * CELL_M / kmh[t][cell] * (1.01 + 0.1 * (1 - freedom));
                flow[t][cell] = Math.rint(usualFlow[cell] * (1 + platoons[cell]) * (0.7 + 0.3 * freedom));
            }
        }
        return new Sample(timeS, flow, kmh, kmh);
    }

    /** The share of the usual speed that the queues leave. */
    private static double freedom(Queue[] today, int period, int cell) {
        double freedom = 1;
        for (Queue queue : today) {
            double phase = (period - queue.peakPeriod) / queue.periods;
            double behind = queue.headCell - cell;
            if (Math.abs(phase) < 3 && behind > -20 && behind < 2 * queue.cells) {
                double strength = StrictMath.exp(-phase * phase);
                double inside = rise(behind / 2) * rise((strength * queue.cells - behind) / 3);
                freedom *= 1 - queue.depth * Math.sqrt(strength) * inside;
            }
        }
        return freedom;
    }

    private static double rise(double x) {
        return 1 / (1 + StrictMath.exp(-x));
    }

    /** Noise along the road with this standard deviation, which forgets its past over this many cells. */
    private double[] wander(double memoryCells, double deviation) {
        double kept = 1 - 1 / memoryCells;
        double[] values = new double[cells];
        double value = random.nextGaussian();
        for (int cell = 0; cell < cells; cell++) {
            value = kept * value + Math.sqrt(1 - kept * kept) * random.nextGaussian();
            values[cell] = deviation * value;
        }
        return values;
    }
}
