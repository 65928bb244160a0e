package waypost.core.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import waypost.core.problem.Problem;
import waypost.core.problem.Sample;
import waypost.core.testing.Roads;

class ScorerTest {
    // Seven cells of 100 m. Speeds in m/s:   10  20  25  10  20  25  10,  then  20  20  10  25  20  10  25
    // so the true crossing times in s are:   10   5   4  10   5   4  10,  then   5   5  10   4   5  10   4
    private static final double[][] KMH = {{36, 72, 90, 36, 72, 90, 36}, {72, 72, 36, 90, 72, 36, 90}};
    private static final double[][] TIME_S = {{10, 5, 4, 10, 5, 4, 10}, {5, 5, 10, 4, 5, 10, 4}};
    private static final double[][] FLOW = {{10, 20, 30, 40, 50, 60, 70}, {11, 21, 31, 41, 51, 61, 71}};
    private static final Problem ROAD = Roads.withSpeeds(KMH)
            .mobileSensors(2)
            .samples(List.of(new Sample(TIME_S, FLOW, KMH, KMH)))
            .build();

    @Test
    void scoresThePapersExampleWithoutFixedSensors() {
        Totals totals = Scorer.of(ROAD).totals(new int[][] {{2, 5}, {4, 6}});

        double first = Math.abs(100 / 20.0 - (5 + 2.5))
                + Math.abs(300 / 20.0 - (2.5 + 4 + 10 + 2.5))
                + Math.abs(200 / 20.0 - (2.5 + 4 + 5));
        double second = Math.abs(300 / 25.0 - (2.5 + 5 + 10 + 2))
                + Math.abs(200 / 17.5 - (2 + 5 + 5))
                + Math.abs(100 / 10.0 - (5 + 2));
        assertThat(totals.errorS()).isCloseTo(first + second, within(1e-12));
        assertThat(totals.flow()).isEqualTo(20 + 50 + 41 + 61);
    }

    @Test
    void fusesMobileWithFixedSensors() {
        Problem road = ROAD.toBuilder().fixedCells(new int[] {5, 2}).build();

        Totals totals = Scorer.of(road).totals(new int[][] {{4, 3}, {1, 6}});

        // Period 1: both stand in the middle section, whose speed is (20 + (25 + 10) / 2) / 2.
        double first = Math.abs(100 / 20.0 - 7.5) + Math.abs(300 / 18.75 - 19) + Math.abs(200 / 20.0 - 11.5);
        // Period 2: one stands in each outer section, giving (20 + 20) / 2 and (20 + 10) / 2.
        double second = Math.abs(100 / 20.0 - 5) + Math.abs(300 / 20.0 - 19) + Math.abs(200 / 15.0 - 14.5);
        assertThat(totals.errorS()).isCloseTo(first + second, within(1e-12));
        assertThat(totals.flow()).isEqualTo(20 + (35 + 35) / 2.0 + 50 + (21 + 11) / 2.0 + 36 + (51 + 61) / 2.0);
    }

    @Test
    void listsWhatEachSectionIsToldAndWhatIsTrue() {
        Problem road = ROAD.toBuilder().fixedCells(new int[] {2, 5}).build();

        assertThat(Scorer.of(road).listSections(0, 0, new int[] {4, 3}))
                .hasSize(3)
                .element(1)
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> a == null ? b == null : b != null && Math.abs(a - b) < 1e-9, Double.class)
                .isEqualTo(
                        new SectionEstimate(2, 5, 2, 72.0, 63.0, 67.5, 3.6 * 300 / 19, 35.0, 35.0, 35, 35, 16, 19, 3));
    }

    @Test
    void givesASectionOfNoLengthItsCellsSpeed() {
        SectionEstimate head =
                Scorer.of(ROAD).listSections(0, 0, new int[] {1, 5}).get(0);

        assertThat(head).isEqualTo(new SectionEstimate(1, 1, 1, null, 36.0, 36, 36, null, 10.0, 10, 10, 0, 0, 0));
    }

    @Test
    void pricesInNoiseByTheSquaresOfTheAveragingWeights() {
        Problem road = Roads.withSpeeds(new double[] {72, 72, 72, 72})
                .mobileSensors(2)
                .fixedCells(new int[] {1, 4})
                .mobileError(0.1)
                .fixedError(0.05)
                .build();

        // Four readings of weight 1/4 estimate 15 s without bias, so the error is the mean of a half-normal.
        double sigmaS = 15 * Math.sqrt((2 * 0.05 * 0.05 + 2 * 0.1 * 0.1) / 16);
        assertThat(Scorer.of(road).totals(new int[][] {{2, 3}}).errorS())
                .isCloseTo(sigmaS * Math.sqrt(2 / Math.PI), within(1e-9));
    }

    @Test
    void averagesOverSamples() {
        Problem both =
                Roads.random(1, 9, 2, 2).mobileSensors(2).mobileError(0.1).build();
        int[][] plan = {{2, 5}, {4, 9}};
        List<Totals> alone = both.samples().stream()
                .map(day -> Scorer.of(both.toBuilder().samples(List.of(day)).build())
                        .totals(plan))
                .toList();

        Totals totals = Scorer.of(both).totals(plan);

        assertThat(totals.errorS())
                .isCloseTo((alone.get(0).errorS() + alone.get(1).errorS()) / 2, within(1e-9));
        assertThat(totals.flow()).isCloseTo((alone.get(0).flow() + alone.get(1).flow()) / 2, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.007, 0.5, -1, 2.345, 4.9, 6.999, 7, -30})
    void expectedErrorEqualsTheIntegralOverTheNoise(double missS) {
        // 100 m at 36 +- 3.6 km/h is 10 +- 1 s.
        double step = 1e-4;
        double integral = IntStream.range(-100_000, 100_000)
                .mapToDouble(i -> (i + 0.5) * step)
                .map(z -> Math.abs(missS + z) * Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI) * step)
                .sum();

        assertThat(TimeError.expectedS(100, 10 + missS, 36, 3.6 * 3.6)).isCloseTo(integral, within(2e-9));
    }
}
