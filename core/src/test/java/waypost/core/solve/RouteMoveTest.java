package waypost.core.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import waypost.core.problem.Problem;
import waypost.core.testing.Roads;

/** The annealer's move on a crowded road, against a search of all its alternatives. */
class RouteMoveTest {
    private static final double COLD = 1e-5;
    private static final double NOISE = 3e-4;

    static IntStream seeds() {
        return IntStream.range(0, 4 * Roads.WINDOWS.size());
    }

    private static Problem crowded(int seed) {
        return Roads.random(seed, 14, 5, 1)
                .mobileSensors(4 + seed % 4)
                .closedCells(new int[] {1 + seed % 14})
                .fixedCells(seed % 2 == 0 ? new int[0] : new int[] {1 + (seed + 5) % 14})
                .window(Roads.WINDOWS.get(seed / 4))
                .build();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aColdRouteIsTheBestWayToAddOneCellToEachRow(int seed) {
        Space space = Space.of(crowded(seed));
        Costs costs = Searches.model(crowded(seed)).costs();
        SplittableRandom random = new SplittableRandom(seed);
        RouteFinder finder = new RouteFinder(space, costs, random);
        for (int trial = 0; trial < 20; trial++) {
            int[][] rows = wander(space, random);
            int lifted = random.nextInt(space.sensors);
            for (int t = 0; t < space.periods; t++) {
                int cell = Rows.remove(rows[t], space.sensors, lifted);
                finder.low[t] = random.nextInt(4) == 0 ? cell : 0;
                finder.high[t] = random.nextInt(4) == 0 ? cell : space.cells - 1;
            }
            double best = cheapestPath(
                    space,
                    costs,
                    t -> IntStream.of(space.open)
                            .filter(cell -> cell >= finder.low[t] && cell <= finder.high[t])
                            .filter(cell -> Arrays.binarySearch(rows[t], 0, space.sensors - 1, cell) < 0)
                            .mapToObj(cell -> {
                                int[] row = rows[t].clone();
                                Rows.insert(row, space.sensors - 1, cell);
                                return row;
                            })
                            .toArray(int[][]::new));

            assertThat(finder.insert(rows, space.sensors - 1, 0, space.periods - 1, COLD))
                    .isTrue();

            assertThat(cheapestPath(space, costs, t -> new int[][] {rows[t]})).isCloseTo(best, within(NOISE));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aColdVerdictTakesTheBestLegalMixOfOldAndNewRows(int seed) {
        Space space = Space.of(crowded(seed));
        Costs costs = Searches.model(crowded(seed)).costs();
        SplittableRandom random = new SplittableRandom(seed);
        RouteMove move = new RouteMove(space, costs, random);
        Verdict verdict = new Verdict(space, costs, random);
        for (int trial = 0; trial < 40; trial++) {
            int[][] rows = wander(space, random);
            double[] rowCosts = new double[space.periods];
            Arrays.setAll(rowCosts, t -> costs.ofRow(t, rows[t]));
            if (move.propose(rows, random.nextInt(space.sensors), 1)) {
                IntFunction<int[]> moved = t -> t < move.first || t > move.last ? rows[t] : move.rows[t];

                verdict.judge(rows, rowCosts, move, COLD);

                assertThat(cheapestPath(space, costs, t -> new int[][] {verdict.takes[t] ? moved.apply(t) : rows[t]}))
                        .isCloseTo(
                                cheapestPath(space, costs, t -> new int[][] {rows[t], moved.apply(t)}), within(NOISE));
            }
        }
    }

    /** A legal plan in which many sensors move. */
    private static int[][] wander(Space space, SplittableRandom random) {
        int[][] rows = Rows.repeat(Arrays.copyOf(space.open, space.sensors), space.periods);
        for (int t = 1; t < space.periods; t++) {
            rows[t] = rows[t - 1];
            for (int tries = 0; tries < 6; tries++) {
                int[] row = rows[t].clone();
                int cell = space.open[random.nextInt(space.open.length)];
                if (!Rows.contains(row, cell)) {
                    Rows.replace(row, row[random.nextInt(row.length)], cell);
                    rows[t] = space.allows(rows[t - 1], row) ? row : rows[t];
                }
            }
        }
        return Rows.copy(rows);
    }

    /** Infinite if there is no legal one. */
    private static double cheapestPath(Space space, Costs costs, IntFunction<int[][]> choices) {
        int[][] rows = choices.apply(0);
        double[] lengths =
                Arrays.stream(rows).mapToDouble(row -> costs.ofRow(0, row)).toArray();
        for (int t = 1; t < space.periods; t++) {
            int[][] next = choices.apply(t);
            double[] longer = new double[next.length];
            Arrays.fill(longer, Double.POSITIVE_INFINITY);
            for (int to = 0; to < next.length; to++) {
                for (int from = 0; from < rows.length; from++) {
                    if (space.allows(rows[from], next[to])) {
                        longer[to] = Math.min(longer[to], lengths[from] + costs.ofRow(t, next[to]));
                    }
                }
            }
            rows = next;
            lengths = longer;
        }
        return Arrays.stream(lengths).min().orElseThrow();
    }
}
