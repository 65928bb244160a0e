package waypost.core.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import waypost.core.testing.Roads;

class DrawnNoiseTest {
    private static final Problem EXPECTED =
            Roads.random(1, 40, 1, 1).mobileError(0.1).fixedError(0.05).build();

    @Test
    void movesTheErrorIntoTheReadings() {
        Problem drawn = DrawnNoise.draw(EXPECTED, 7);

        Sample before = EXPECTED.samples().get(0);
        Sample after = drawn.samples().get(0);
        assertThat(percents(before.mobileSpeedKmh()[0], after.mobileSpeedKmh()[0]))
                .containsOnly(90L, 110L);
        assertThat(percents(before.fixedSpeedKmh()[0], after.fixedSpeedKmh()[0]))
                .containsOnly(95L, 105L);
        assertThat(after.trueTimeS()).isDeepEqualTo(before.trueTimeS());
        assertThat(drawn.mobileError()).isZero();
        assertThat(drawn.fixedError()).isZero();
    }

    @Test
    void theSeedDecidesTheDraw() {
        assertThat(readings(7)).isEqualTo(readings(7)).isNotEqualTo(readings(8));
    }

    private static double[] readings(long seed) {
        return DrawnNoise.draw(EXPECTED, seed).samples().get(0).mobileSpeedKmh()[0];
    }

    private static long[] percents(double[] before, double[] after) {
        return IntStream.range(0, before.length)
                .mapToLong(i -> Math.round(100 * after[i] / before[i]))
                .toArray();
    }
}
