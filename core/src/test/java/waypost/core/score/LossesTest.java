package waypost.core.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import waypost.core.problem.Fusion;
import waypost.core.problem.MoveTerms;
import waypost.core.problem.Problem;
import waypost.core.problem.StepWindow;
import waypost.core.testing.Roads;

class LossesTest {
    static IntStream seeds() {
        return IntStream.range(0, 60);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void failuresCostWhatEverySetOfSurvivorsAddsUpTo(int seed) {
        Problem problem = Roads.small(seed, seed % 4 > 0, StepWindow.FORWARD).toBuilder()
                .fusion(List.of(Fusion.values()).get(seed % 3))
                .failureChance(0.3)
                .build();
        Scorer scorer = Scorer.of(problem);
        int[] fixed = problem.fixedCells();
        int[] row = Arrays.copyOfRange(problem.openCells(), 0, problem.mobileSensors());
        int sensors = fixed.length + row.length;

        double expectedS = 0;
        for (int alive = 0; alive < 1 << sensors; alive++) {
            double chance = Math.pow(0.7, Integer.bitCount(alive)) * Math.pow(0.3, sensors - Integer.bitCount(alive));
            expectedS += chance * scorer.errorS(1, select(fixed, alive), select(row, alive >> fixed.length));
        }

        assertThat(new Losses(scorer).failureS(1, row))
                .isCloseTo(Math.max(0, expectedS - scorer.errorS(1, row)), within(1e-9));
    }

    private static int[] select(int[] cells, int bits) {
        return IntStream.range(0, cells.length)
                .filter(i -> (bits >> i & 1) == 1)
                .map(i -> cells[i])
                .toArray();
    }

    @Test
    void aSensorOnItsWayIsMissedForItsShareOfThePeriod() {
        double[] kmh = {36, 36, 18, 18};
        Problem problem = Roads.withSpeeds(kmh, kmh)
                .mobileSensors(2)
                .moveTerms(new MoveTerms(0.0, 1, 0.25))
                .build();

        // With cells 2 and 3 the middle section reads 13.3 s for 15 s. Cell 2 alone reads 20 s for the 35 s after it.
        assertThat(new Losses(Scorer.of(problem)).totalS(new int[][] {{2, 1}, {2, 3}}))
                .isCloseTo(0.25 * (15 - 5 / 3.0), within(1e-9));
    }

    @Test
    void eachFusionReadsTheRoadInItsOwnWay() {
        // The fixed sensor in cell 1 reads 10 m/s and the mobile one in cell 3 reads 5 m/s. The true time is 45 s.
        Problem.Builder road = Roads.withSpeeds(new double[] {36, 36, 18, 18})
                .fixedCells(new int[] {1})
                .fixedError(1e-9)
                .mobileError(2e-9);

        assertThat(errorS(road.fusion(Fusion.MEAN))).isCloseTo(45 - 300 / 7.5, within(1e-6));
        assertThat(errorS(road.fusion(Fusion.WEIGHTED))).isCloseTo(45 - 300 / (0.8 * 10 + 0.2 * 5), within(1e-6));
        assertThat(errorS(road.fusion(Fusion.CUT))).isCloseTo(200 / 7.5 - 25, within(1e-6));
    }

    private static double errorS(Problem.Builder road) {
        return Scorer.of(road.build()).errorS(0, new int[] {3});
    }
}
