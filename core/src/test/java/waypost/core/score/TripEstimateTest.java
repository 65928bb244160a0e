package waypost.core.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import waypost.core.problem.Problem;
import waypost.core.problem.Sample;
import waypost.core.testing.Roads;

class TripEstimateTest {
    private static final int DRAWS = 4000;
    private static final int[] ROW = {7, 2, 5};

    /** On an even road all error is noise, so a wrong variance would show in full. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void equalsTheMeanOverDrawsOfTheNoise(boolean fixedSensors) {
        double[] kmh = new double[10];
        Arrays.fill(kmh, 80);
        Problem problem = Roads.withSpeeds(kmh)
                .mobileSensors(3)
                .fixedCells(fixedSensors ? new int[] {4, 8} : new int[0])
                .mobileError(0.04)
                .fixedError(0.02)
                .build();
        Sample day = problem.samples().get(0);
        var random = new Random(1);
        double errorS = 0;
        double errorKmh = 0;
        for (int draw = 0; draw < DRAWS; draw++) {
            var read = new Sample(day.trueTimeS(), day.flow(), noisy(kmh, 0.04, random), noisy(kmh, 0.02, random));
            Problem drawn = problem.toBuilder()
                    .samples(List.of(read))
                    .mobileError(0)
                    .fixedError(0)
                    .build();
            List<SectionEstimate> sections = Scorer.of(drawn).listSections(0, 0, ROW);
            errorS += Math.abs(sections.stream()
                            .mapToDouble(one -> one.estimatedTimeS() - one.trueTimeS())
                            .sum())
                    / DRAWS;
            errorKmh += Math.abs(sections.get(1).fusedSpeedKmh() - 80) / DRAWS;
        }

        TripEstimate trip = TripEstimate.of(Scorer.of(problem), 0, 0, ROW);
        assertThat(trip.errorS()).isCloseTo(errorS, withinPercentage(4));
        assertThat(trip.speedErrorsKmh()[1]).isCloseTo(errorKmh, withinPercentage(4));
    }

    private static double[][] noisy(double[] kmh, double error, Random random) {
        return new double[][] {
            Arrays.stream(kmh)
                    .map(speed -> speed * (1 + error * random.nextGaussian()))
                    .toArray()
        };
    }
}
