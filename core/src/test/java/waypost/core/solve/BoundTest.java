package waypost.core.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import waypost.core.problem.DrawnNoise;
import waypost.core.problem.Problem;
import waypost.core.problem.StepWindow;
import waypost.core.score.Scorer;
import waypost.core.score.Totals;
import waypost.core.testing.Exhaustive;
import waypost.core.testing.Roads;

/** The bound's parts, with no good plan to hide behind: a solver never reports a bound above its own plan. */
class BoundTest {
    private static final double ROUNDING = 1e-5;

    static IntStream seeds() {
        return IntStream.range(0, 140);
    }

    /** Up to eight sensors on ten cells, so that a section's group can have any size. */
    private static Problem crowded(int seed, StepWindow window) {
        Random random = new Random(31L * seed);
        random.nextInt();
        Problem problem = Roads.random(seed, 10, 4, 1 + seed % 3)
                .mobileSensors(1 + random.nextInt(8))
                .fixedCells(new int[][] {{}, {1 + random.nextInt(10)}, {10}, {2, 7}}[seed % 4])
                .flowWeight(random.nextInt(3) / 2.0)
                .mobileError(0.1)
                .fixedError(0.05)
                .window(window)
                .build();
        return random.nextBoolean() ? problem : DrawnNoise.draw(problem, seed);
    }

    @Test
    void sweepsKeepRaisingTheBoundWithManySensors() {
        Problem problem = Roads.random(1, 140, 6, 1).mobileSensors(70).build();
        Model model = Searches.model(problem);
        Space space = Space.of(problem);
        Lane lane = Searches.endlessLane(model, space);
        Prices prices = new Prices(space, model.findRowSolver(space, lane).orElseThrow(), lane);

        double[] bounds = DoubleStream.generate(prices::improve).limit(17).toArray();

        assertThat(new double[] {bounds[0], bounds[4], bounds[8], bounds[16]})
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noSweepAndNoBeamProvesMoreThanTheOptimum(int seed) {
        StepWindow window = Roads.WINDOWS.get(seed / 4 % Roads.WINDOWS.size());
        Problem problem = Roads.small(seed, seed % 4 != 0, window);
        // With no room for tables, M2's pairs have only a floor.
        Model model = Model.of(Scorer.of(problem), 1, seed % 4 == 1 ? 0 : 1 << 20, () -> false);
        Space space = window.equals(StepWindow.PARKED) ? Space.parked(problem) : Space.of(problem);
        Lane lane = Searches.endlessLane(model, space);
        double best = Exhaustive.bestObjective(problem)
                - model.ranges().total().objective(new Totals(0, 0), problem.flowWeight());
        if (!problem.hasFixedSensors() && (space.isParked() || space.isFree())) {
            assertThat(model.findRowSolver(space, lane)).isEmpty();
            return;
        }
        RowSolver solver = model.findRowSolver(space, lane).orElseThrow();
        Prices prices = new Prices(space, solver, lane);
        double proven = Double.NaN;

        for (int width = 1; width <= 4096; width *= 2) {
            double bound = prices.improve();
            Beam beam = new Beam(space, solver, prices, lane, width);
            if (seed % 3 > 0) {
                beam.boundLaterPeriods(Units.HUGE);
            }
            proven = bound + beam.run(Units.HUGE) * solver.units().size();
            assertThat(proven).isBetween(bound, best + 1e-9);
        }

        assertThat(proven).isCloseTo(best, within(ROUNDING));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aRowSolverAgreesWithItselfAndNeverOverstatesARow(int seed) {
        Problem problem = crowded(seed, StepWindow.FORWARD);
        Model model = Model.of(Scorer.of(problem), 1, seed % 8 == 1 ? 0 : 1 << 20, () -> false);
        Space space = Space.of(problem);
        RowSolver solver =
                model.findRowSolver(space, Searches.endlessLane(model, space)).orElseThrow();
        Random random = new Random(seed);
        int[][] prices = new int[space.sensors][];
        Arrays.setAll(prices, sensor -> random.ints(space.cells, 0, 1 << 22).toArray());
        int least = solver.load(1, prices);
        int[][] expected = new int[space.sensors][space.cells];
        Arrays.stream(expected).forEach(cells -> Arrays.fill(cells, Units.HUGE));

        for (int[] cells : Exhaustive.listRows(problem)) {
            int[] row = Arrays.stream(cells).map(cell -> cell - 1).toArray();
            List<Integer> completions = IntStream.range(0, row.length)
                    .mapToObj(sensor -> complete(solver, row, sensor, space))
                    .toList();
            int cost = completions.get(row.length - 1);
            int paid =
                    IntStream.range(0, row.length).map(i -> prices[i][row[i]]).sum();
            double unpriced = solver.offset(1)
                    + (cost - paid + solver.shortfall(row)) * solver.units().size();
            double exact = model.exactCosts().ofRow(1, row);
            assertThat(completions).isSorted();
            assertThat(unpriced).isBetween(exact - ROUNDING, exact + 1e-12);
            IntStream.range(0, row.length).forEach(i -> expected[i][row[i]] = Math.min(expected[i][row[i]], cost));
        }

        assertThat(least).isEqualTo(Units.least(expected[0]));
        int[] marginals = new int[space.cells];
        for (int sensor = 0; sensor < space.sensors; sensor++) {
            solver.fillMarginals(sensor, marginals);
            assertThat(Arrays.stream(marginals)
                            .map(cost -> Math.min(cost, Units.HUGE))
                            .toArray())
                    .isEqualTo(expected[sensor]);
        }
    }

    private static int complete(RowSolver solver, int[] row, int sensor, Space space) {
        int[] out = new int[space.cells];
        solver.fillCompletions(row, sensor, sensor == 0 ? 0 : row[sensor - 1] + 1, space.cells - 1, out);
        return out[row[sensor]];
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void withNoRoomForTablesTheSearchStillClaimsNothingFalse(int seed) {
        Problem problem = Roads.small(seed, seed % 2 == 0, new StepWindow(-1, 2));
        Model model = Model.of(Scorer.of(problem), 1, 0, () -> false);
        Space space = Space.of(problem);
        int[][] rows = Rows.repeat(Arrays.copyOf(space.open, space.sensors), space.periods);
        Incumbent best = new Incumbent(rows, model.costs().ofPlan(rows), model.floorCost(), better -> {});

        Team.run(Searches.of(model, space, best, 500), model, seed, 1, true);

        assertThat(best.bound() + model.ranges().total().objective(new Totals(0, 0), problem.flowWeight()))
                .isLessThanOrEqualTo(Exhaustive.bestObjective(problem) + 1e-9);
    }
}
