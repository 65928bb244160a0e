package waypost.core.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import waypost.core.problem.DrawnNoise;
import waypost.core.problem.Problem;
import waypost.core.problem.StepWindow;
import waypost.core.testing.Exhaustive;
import waypost.core.testing.Roads;

class RangesTest {
    static IntStream seeds() {
        return IntStream.range(0, 25);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void withoutFixedSensorsTheyAreTheExtremesOfAllPlacements(int seed) {
        // Long enough for the shortest path to skip blocks of cells.
        Problem problem = Roads.random(seed, 10 + 2 * seed, 2, 1 + seed % 2)
                .mobileSensors(1 + seed % 3)
                .closedCells(new int[] {1 + seed % 5, 9})
                .mobileError(seed % 4 * 0.05)
                .build();

        Ranges ranges = Ranges.of(problem);

        assertClose(ranges.errorMinS(), -sumOfGreatest(problem, totals -> -totals.errorS()));
        assertClose(ranges.errorMaxS(), sumOfGreatest(problem, Totals::errorS));
        assertFlows(problem, ranges);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void withFixedSensorsTheWorstErrorIsTakenPerSample(int seed) {
        Problem problem = DrawnNoise.draw(Roads.small(seed, true, StepWindow.FORWARD), seed);

        Ranges ranges = Ranges.of(problem);

        double worstS = problem.samples().stream()
                .mapToDouble(day ->
                        sumOfGreatest(problem.toBuilder().samples(List.of(day)).build(), Totals::errorS))
                .average()
                .orElseThrow();
        assertThat(ranges.errorMinS()).isZero();
        assertClose(ranges.errorMaxS(), worstS);
        assertFlows(problem, ranges);
    }

    @Test
    void objectiveScalesBothTermsAndDropsAnEmptyRange() {
        assertClose(new Ranges(10, 30, 100, 200).objective(new Totals(15, 180), 0.5), 0.25 - 0.5 * 0.8);
        assertClose(new Ranges(10, 10 + 1e-12, 100, 200).objective(new Totals(10, 180), 1), -0.8);
        assertClose(new Ranges(10, 30, 100, 100).objective(new Totals(15, 100), 1), 0.25);
    }

    private static void assertFlows(Problem problem, Ranges ranges) {
        assertClose(ranges.flowMin(), -sumOfGreatest(problem, totals -> -totals.flow()));
        assertClose(ranges.flowMax(), sumOfGreatest(problem, Totals::flow));
    }

    private static double sumOfGreatest(Problem problem, ToDoubleFunction<Totals> measure) {
        List<int[]> rows = Exhaustive.listRows(problem);
        return IntStream.range(0, problem.periodCount())
                .mapToDouble(period -> Exhaustive.listTotals(problem, period, rows).stream()
                        .mapToDouble(measure)
                        .max()
                        .orElseThrow())
                .sum();
    }

    private static void assertClose(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-8));
    }
}
