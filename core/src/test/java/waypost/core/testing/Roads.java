package waypost.core.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import waypost.core.problem.DrawnNoise;
import waypost.core.problem.Problem;
import waypost.core.problem.Sample;
import waypost.core.problem.StepWindow;

/** Small roads for tests. The same seed gives the same road. */
public final class Roads {
    public static final List<StepWindow> WINDOWS = List.of(
            StepWindow.FORWARD,
            StepWindow.PARKED,
            StepWindow.FREE,
            new StepWindow(0, 2),
            new StepWindow(-1, 1),
            new StepWindow(null, 0),
            new StepWindow(-2, null));

    private Roads() {}

    /** Seven to ten cells and up to three sensors, with every other setting drawn too. */
    public static Problem small(long seed, boolean fixedSensors, StepWindow window) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        int cells = random.nextInt(7, 11);
        int[] picked = random.ints(1, cells + 1).distinct().limit(4).toArray();
        Problem problem = random(seed, cells, random.nextInt(2, 6), random.nextInt(1, 4))
                .mobileSensors(random.nextInt(1, 4))
                .fixedCells(Arrays.copyOf(picked, fixedSensors ? random.nextInt(1, 3) : 0))
                .closedCells(Arrays.copyOfRange(picked, 2, random.nextInt(2, 5)))
                .flowWeight(random.nextInt(3) / 2.0)
                .mobileError(0.1)
                .fixedError(0.05)
                .window(window)
                .build();
        return random.nextBoolean() ? problem : DrawnNoise.draw(problem, seed);
    }

    /** A road with random traffic and one mobile sensor. */
    public static Problem.Builder random(long seed, int cells, int periods, int days) {
        Random random = new Random(seed);
        double[] lengthsM = random.doubles(cells, 80, 160).toArray();
        List<Sample> samples = new ArrayList<>();
        for (int day = 0; day < days; day++) {
            double[][] kmh = matrix(random, periods, cells, 20, 120);
            samples.add(sample(lengthsM, kmh, matrix(random, periods, cells, 100, 500)));
        }
        return Problem.builder().mobileSensors(1).cellLengthsM(lengthsM).samples(samples);
    }

    /** Cells of 100 m with these speeds, the same flow everywhere and one mobile sensor. */
    public static Problem.Builder withSpeeds(double[]... kmh) {
        double[] lengthsM = new double[kmh[0].length];
        Arrays.fill(lengthsM, 100);
        double[][] flow = new double[kmh.length][];
        Arrays.fill(flow, lengthsM);
        return Problem.builder().mobileSensors(1).cellLengthsM(lengthsM).samples(List.of(sample(lengthsM, kmh, flow)));
    }

    private static Sample sample(double[] lengthsM, double[][] kmh, double[][] flow) {
        double[][] timeS = new double[kmh.length][lengthsM.length];
        for (int t = 0; t < kmh.length; t++) {
            double[] row = kmh[t];
            Arrays.setAll(timeS[t], cell -> 3.6 * lengthsM[cell] / row[cell]);
        }
        return new Sample(timeS, flow, kmh, kmh);
    }

    private static double[][] matrix(Random random, int periods, int cells, double least, double most) {
        return Stream.generate(() -> random.doubles(cells, least, most).toArray())
                .limit(periods)
                .toArray(double[][]::new);
    }
}
