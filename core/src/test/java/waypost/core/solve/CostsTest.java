package waypost.core.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import waypost.core.plan.EvenSpacing;
import waypost.core.plan.PlanRules;
import waypost.core.problem.Problem;
import waypost.core.problem.StepWindow;
import waypost.core.score.Scorer;
import waypost.core.score.Totals;
import waypost.core.testing.Exhaustive;
import waypost.core.testing.Roads;

class CostsTest {
    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    /** M1 with all, some or none of its pairs tabulated, and M2. */
    private static Model model(int seed) {
        Problem problem = Roads.small(seed, seed % 4 == 0, StepWindow.FORWARD);
        long tableBytes = new long[] {0, 0, 700L * problem.periodCount(), 1 << 20}[seed % 4];
        return Model.of(Scorer.of(problem), 2, tableBytes, () -> false);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void rowCostsSumToTheFullScore(int seed) {
        Model model = model(seed);
        List<int[]> all = Exhaustive.listRows(model.problem());
        int[][] cells = new Random(seed)
                .ints(model.problem().periodCount(), 0, all.size())
                .mapToObj(all::get)
                .toArray(int[][]::new);
        Totals totals = Scorer.of(model.problem()).totals(cells);

        double cost = model.costs()
                .ofPlan(Arrays.stream(cells).map(CostsTest::fromZero).toArray(int[][]::new));

        assertThat(cost)
                .isCloseTo(model.weights().cost(totals.errorS(), totals.flow()), within(3e-6))
                .isGreaterThan(model.floorCost() - 3e-6);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void insertionCostsDifferAsTheRowsDo(int seed) {
        Model model = model(seed);
        Space space = Space.of(model.problem());
        Random random = new Random(seed);
        for (Costs costs : List.of(model.costs(), model.over(Space.parked(model.problem()), model.costs()))) {
            for (int[] cells : Exhaustive.listRows(model.problem())) {
                int[] row = fromZero(cells);
                int period = random.nextInt(space.periods);
                int lifted = Rows.remove(row, row.length, random.nextInt(row.length));
                int low = random.nextInt(lifted + 1);
                int high = random.nextInt(lifted, space.cells);
                float[] insertions = new float[space.cells];

                costs.fillInsertions(period, row, row.length - 1, low, high, insertions);

                for (int cell = low; cell <= high; cell++) {
                    if (space.isOpen[cell] && Arrays.binarySearch(row, 0, row.length - 1, cell) < 0) {
                        int[] moved = row.clone();
                        Rows.insert(moved, row.length - 1, cell);
                        double rise = costs.ofRow(period, moved) - costs.ofRow(period, fromZero(cells));
                        assertThat((double) insertions[cell] - insertions[lifted])
                                .isCloseTo(rise, within(1e-5));
                        int[] old = fromZero(cells);
                        assertThat(costs.rise(period, old, costs.ofRow(period, old), moved))
                                .isCloseTo(rise, within(1e-12));
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theAnnealersRunningCostIsThatOfItsLegalRows(int seed) {
        Problem problem = Roads.random(seed, 40, 25, 1)
                .mobileSensors(6)
                .closedCells(new int[] {1, 17, 18})
                .fixedCells(seed % 2 == 0 ? new int[] {9, 30} : new int[0])
                .window(Roads.WINDOWS.get(seed % Roads.WINDOWS.size()))
                .build();
        Model model = Model.of(Scorer.of(problem), 1, seed % 3 == 0 ? 50_000 : 1 << 20, () -> false);
        Space space = Space.of(problem);
        int[][] rows = Rows.repeat(fromZero(EvenSpacing.cells(problem)[0]), space.periods);
        Incumbent best = new Incumbent(
                rows,
                model.costs().ofPlan(rows),
                model.floorCost(),
                better -> assertThat(PlanRules.findViolation(
                                problem,
                                Arrays.stream(better)
                                        .map(row -> Arrays.stream(row)
                                                .map(cell -> cell + 1)
                                                .toArray())
                                        .toArray(int[][]::new)))
                        .isEmpty());
        Team.run(Searches.of(model, space, best, 10_000), model, seed, 2, true);

        assertThat(best.cost())
                .isCloseTo(model.costs().ofPlan(best.rows()), within(1e-10))
                .isLessThan(model.costs().ofPlan(rows));
    }

    private static int[] fromZero(int[] cells) {
        return Arrays.stream(cells).map(cell -> cell - 1).toArray();
    }
}
