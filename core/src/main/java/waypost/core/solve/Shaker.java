package waypost.core.solve;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Turns insertion costs into the steps of a shortest path: integers on the temperature's scale, with Gumbel noise. */
final class Shaker {
    private static final int NOISE_OFFSETS = 1 << 12;
    private static final double NOISE_PER_TEMPERATURE = 0.17;

    private final SplittableRandom random;
    private final int[] noise;
    /** No step counts for more than this, so that no path overflows. */
    private final int largestStep;

    private final float unitsPerTemperature;

    Shaker(Space space, int longestPath, SplittableRandom random) {
        this.random = random;
        largestStep = longestPath / space.periods;
        // Fine enough to resolve the noise, coarse enough that a step can reach many thousand temperatures.
        unitsPerTemperature = Math.max(4, Math.min(256, largestStep / 65_536));
        noise = new int[NOISE_OFFSETS + space.cells];
        Arrays.setAll(noise, i -> (int) (unitsPerTemperature
                * NOISE_PER_TEMPERATURE
                * StrictMath.log(-StrictMath.log(random.nextDouble(1e-9, 1)))));
    }

    float scale(double temperature) {
        return (float) (unitsPerTemperature / temperature);
    }

    /** Where the noise of cell 0 lies; that of the other cells follows it. */
    int drawOffset() {
        return random.nextInt(NOISE_OFFSETS);
    }

    int shake(float cost, float scale, int noiseIndex) {
        return Math.max(-largestStep, Math.min(largestStep, (int) (cost * scale))) + noise[noiseIndex];
    }
}
