package waypost.core.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import waypost.core.plan.EvenSpacing;
import waypost.core.plan.Plan;
import waypost.core.plan.PlanRules;
import waypost.core.plan.Routes;
import waypost.core.problem.Fusion;
import waypost.core.problem.InvalidProblemException;
import waypost.core.problem.MoveTerms;
import waypost.core.problem.Problem;
import waypost.core.problem.StepWindow;
import waypost.core.score.Scorer;
import waypost.core.testing.ExhaustiveRoutes;
import waypost.core.testing.Roads;

/** Each rule of the road, alone and with the others, against exhaustive search. */
class RulesTest {
    private static final int SEEDS = 14;
    private static final long STEPS = 12_000;

    enum Asked {
        PINS,
        SPACING,
        STAY,
        MOVE_COST,
        MOVE_LOSS,
        FAILURE,
        FUSION,
        ALL
    }

    static Stream<Arguments> cases() {
        return Arrays.stream(Asked.values())
                .flatMap(asked -> IntStream.range(0, SEEDS).mapToObj(seed -> Arguments.of(asked, seed)));
    }

    private static Problem draw(Asked asked, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Asked> rules = asked == Asked.ALL
                ? Arrays.stream(Asked.values())
                        .filter(rule -> random.nextInt(3) > 0)
                        .toList()
                : List.of(asked);
        StepWindow window = Roads.WINDOWS.get(seed % Roads.WINDOWS.size());
        Problem road = Roads.small(100L * seed + asked.name().length(), seed % 2 == 0 || asked == Asked.FUSION, window);
        Problem.Builder builder = road.toBuilder()
                .moveTerms(new MoveTerms(
                        rules.contains(Asked.MOVE_COST) ? random.nextDouble(0.2, 6) : 0,
                        rules.contains(Asked.STAY) ? 2 + random.nextInt(5) / 4 : 1,
                        rules.contains(Asked.MOVE_LOSS) ? random.nextDouble(0.1, 1) : 0))
                .failureChance(rules.contains(Asked.FAILURE) ? random.nextDouble(0.02, 0.4) : 0)
                .fusion(
                        rules.contains(Asked.FUSION)
                                ? List.of(Fusion.WEIGHTED, Fusion.CUT).get(random.nextInt(2))
                                : Fusion.MEAN);
        int spacing = rules.contains(Asked.SPACING) ? random.nextInt(2, 4) : 1;
        while (ExhaustiveRoutes.listLegalRows(road, new int[0], spacing).isEmpty()) {
            spacing--;
        }
        List<int[]> rows = ExhaustiveRoutes.listLegalRows(road, new int[0], spacing);
        int[] row = rows.get(random.nextInt(rows.size()));
        int[] pins = rules.contains(Asked.PINS)
                ? random.ints(1 + random.nextInt(2), 0, row.length)
                        .distinct()
                        .map(i -> row[i])
                        .toArray()
                : new int[0];
        return builder.minSpacingCells(spacing).pinnedCells(pins).build();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theDefaultSolverFindsTheOptimumAndProvesNoMore(Asked asked, int seed) {
        Problem problem = draw(asked, seed);
        SolveOptions options = SolveOptions.ofSteps(SolverName.ROUTES, STEPS, seed, 1 + seed % 2);

        Plan plan = seed % 3 == 0
                ? Solvers.solveWithParked(problem, options, SolveMonitor.NONE).plan()
                : Solvers.solve(problem, options, SolveMonitor.NONE);

        PlanChecks.assertLegalAndTruthful(problem, plan);
        double best = ExhaustiveRoutes.bestValue(problem);
        assertThat(plan.value()).isCloseTo(best, within(Plan.OPTIMAL_GAP));
        assertThat(plan.net() == null ? plan.lowerBound() : plan.net().lowerBound())
                .isLessThanOrEqualTo(best + 1e-9);
        Problem asInPaper = problem.toBuilder()
                .moveTerms(new MoveTerms(0.0, problem.moveTerms().minStayPeriods(), 0))
                .failureChance(0)
                .fusion(Fusion.MEAN)
                .build();
        if (plan.net() != null) {
            assertThat(plan.lowerBound()).isLessThanOrEqualTo(ExhaustiveRoutes.bestValue(asInPaper) + 1e-9);
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void thePapersAlgorithmAndEvenSpacingKeepTheRules(Asked asked, int seed) {
        Problem problem = draw(asked, seed);
        PollBudget monitor = new PollBudget(100);

        PlanPair pair = Solvers.solveWithParked(problem, SolveOptions.ofSteps(SolverName.PAPER, 400, seed, 1), monitor);

        Stream.concat(Stream.of(pair.plan(), pair.parked()), monitor.reports.stream())
                .forEach(plan -> PlanChecks.assertLegalAndTruthful(problem, plan));
        assertThat(PlanRules.findViolation(problem, EvenSpacing.cells(problem))).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"PINS", "SPACING", "FUSION"})
    void theBoundKnowsTheRulesOfPlace(Asked asked) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Problem problem = draw(asked, seed);
            // Under a step limit, the bound lets a sensor pass a pin by changing places with it.
            if (asked != Asked.PINS || problem.window().equals(StepWindow.FORWARD)) {
                Plan plan = Solvers.solve(
                        problem, SolveOptions.ofSteps(SolverName.ROUTES, 10 * STEPS, 1, 1), SolveMonitor.NONE);
                assertThat(plan.net() == null ? plan.optimal() : plan.net().optimal())
                        .as("seed %d", seed)
                        .isTrue();
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void cutSectionsAreSolvedWithoutASearchWhenParkedOrFree(int seed) {
        Problem problem = draw(seed % 4 == 0 ? Asked.PINS : Asked.SPACING, 2 * seed).toBuilder()
                .fusion(Fusion.CUT)
                .flowWeight(0)
                .window(seed % 3 == 0 ? StepWindow.FREE : StepWindow.PARKED)
                .build();

        Plan plan = Solvers.solve(problem, SolveOptions.ofSteps(SolverName.ROUTES, 1, 1, 1), SolveMonitor.NONE);

        PlanChecks.assertLegalAndTruthful(problem, plan);
        assertThat(plan.value()).isCloseTo(ExhaustiveRoutes.bestValue(problem), within(1e-9));
        assertThat(plan.net().optimal()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void onALongerRoadNoMoveComesAPeriodTooSoonOrIsNotWorthItsCost(int seed) {
        double costS = 2;
        Problem problem = Roads.random(seed, 80, 20, 1)
                .mobileSensors(6)
                .flowWeight(0)
                .moveTerms(MoveTerms.FREE.withCostS(costS))
                .build();
        Scorer scorer = Scorer.of(problem);

        int[][] cells = Solvers.solve(
                        problem, SolveOptions.ofSteps(SolverName.ROUTES, 200_000, seed, 1), SolveMonitor.NONE)
                .cells();

        double netS = scorer.totals(cells).errorS() + costS * Routes.countMoves(cells);
        assertThat(Routes.countMoves(cells)).isPositive();
        for (int period = 1; period < cells.length; period++) {
            for (int sensor = 0; sensor < 6; sensor++) {
                int[][] later = Rows.copy(cells);
                later[period][sensor] = cells[period - 1][sensor];
                if (PlanRules.findViolation(problem, later).isEmpty()) {
                    assertThat(scorer.totals(later).errorS() + costS * Routes.countMoves(later))
                            .isGreaterThan(netS - 1e-3);
                }
            }
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, 150);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aProblemIsRefusedOnlyIfNoRowKeepsItsRules(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Problem road = Roads.small(seed, seed % 2 == 0, StepWindow.FORWARD);
        int[] pins = random.ints(random.nextInt(3), 1, road.cellCount() + 1)
                .distinct()
                .toArray();
        int spacing = random.nextInt(1, 5);
        Problem.Builder builder = road.toBuilder().pinnedCells(pins).minSpacingCells(spacing);

        if (ExhaustiveRoutes.listLegalRows(road, pins, spacing).isEmpty()) {
            assertThatThrownBy(builder::build)
                    .isInstanceOf(InvalidProblemException.class)
                    .hasMessageFindingMatch(
                            "(pinnedCells|mobileSensors) .*(minSpacingCells|closedCells|fixedCells|mobileSensors)");
        } else {
            assertThat(PlanRules.findViolation(builder.build(), EvenSpacing.cells(builder.build())))
                    .isEmpty();
        }
    }
}
