package waypost.core.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import waypost.core.plan.Plan;
import waypost.core.plan.PlanRules;
import waypost.core.problem.Problem;
import waypost.core.problem.StepWindow;
import waypost.core.score.Scorer;
import waypost.core.score.Totals;
import waypost.core.testing.Roads;

class SolversTest {
    private static final double[] STEADY = {80, 80, 80, 80, 80, 80, 80, 80};

    static Stream<Arguments> edgeCases() {
        return Stream.of(
                Arguments.of("one cell", Roads.random(1, 1, 3, 1)),
                Arguments.of(
                        "one cell, fixed",
                        Roads.random(1, 1, 3, 1).fixedCells(new int[] {1}).mobileSensors(0)),
                Arguments.of("one period", Roads.random(2, 8, 1, 2).mobileSensors(3)),
                Arguments.of(
                        "every open cell taken",
                        Roads.random(3, 5, 3, 1).closedCells(new int[] {2}).mobileSensors(4)),
                Arguments.of("one cell to spare", Roads.random(3, 5, 3, 1).mobileSensors(4)),
                Arguments.of("equal speeds", Roads.withSpeeds(STEADY, STEADY).mobileSensors(2)),
                Arguments.of(
                        "equal speeds, noisy",
                        Roads.withSpeeds(STEADY, STEADY).mobileSensors(2).mobileError(0.1)),
                Arguments.of(
                        "near standstill",
                        Roads.withSpeeds(new double[] {90, 0.001, 80, 70, 95}, new double[] {90, 85, 0.01, 0.002, 60})
                                .mobileSensors(2)
                                .mobileError(0.1)),
                Arguments.of(
                        "fixed at both ends",
                        Roads.random(4, 7, 2, 2).fixedCells(new int[] {1, 7}).mobileSensors(2)),
                Arguments.of(
                        "fixed side by side",
                        Roads.random(5, 7, 2, 2).fixedCells(new int[] {3, 4}).mobileSensors(2)),
                Arguments.of(
                        "no mobile sensor",
                        Roads.random(6, 7, 3, 2).fixedCells(new int[] {3}).mobileSensors(0)),
                Arguments.of(
                        "steps beyond the road",
                        Roads.random(7, 6, 2, 1).window(new StepWindow(Integer.MIN_VALUE, Integer.MAX_VALUE))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("edgeCases")
    void solvesEdgeCases(String name, Problem.Builder road) {
        Problem problem = road.build();
        for (SolverName solver : SolverName.values()) {
            PlanChecks.assertOptimal(
                    problem, Solvers.solve(problem, PollBudget.options(solver, 1, 1), new PollBudget(3000)));
            PlanChecks.assertLegalAndTruthful(
                    problem,
                    Solvers.solveWithParked(problem, PollBudget.options(solver, 1, 2), new PollBudget(50))
                            .plan());
        }
    }

    @ParameterizedTest
    @EnumSource
    void theDeadlineAloneEndsASearchWithALegalPlan(SolverName solver) {
        for (double seconds : new double[] {1e-9, 0.01, 0.25}) {
            for (int[] fixedCells : new int[][] {{}, {20, 41}}) {
                Problem problem = Roads.random(1, 60, 20, 2)
                        .mobileSensors(7)
                        .fixedCells(fixedCells)
                        .window(new StepWindow(-2, 5))
                        .build();
                PollBudget monitor = new PollBudget(Integer.MAX_VALUE);

                PlanPair pair = Solvers.solveWithParked(problem, new SolveOptions(solver, seconds, 1, 2), monitor);

                PlanChecks.assertLegalAndTruthful(PlanChecks.parked(problem), pair.parked());
                monitor.reports.add(pair.plan());
                monitor.reports.forEach(plan -> PlanChecks.assertLegalAndTruthful(problem, plan));
                assertThat(monitor.reports)
                        .isSortedAccordingTo((a, b) -> Double.compare(b.objective(), a.objective() + 1e-7));
            }
        }
    }

    @Test
    void aSearchThatEndsAtOnceStillHasAFairParkedBaseline() {
        for (int seed = 1; seed <= 20; seed++) {
            Problem problem = Roads.random(seed, 12, 3, 2)
                    .mobileSensors(1)
                    .fixedCells(new int[] {4, 9})
                    .build();

            PlanPair pair = Solvers.solveWithParked(
                    problem, new SolveOptions(SolverName.ROUTES, 1e-9, 1, 1), SolveMonitor.NONE);

            PlanChecks.assertOptimal(PlanChecks.parked(problem), pair.parked());
        }
    }

    @Test
    void thePapersScheduleEndsByItself() {
        PollBudget budget = new PollBudget(Integer.MAX_VALUE);
        Problem problem = Roads.random(1, 8, 2, 1).mobileSensors(2).build();

        PlanChecks.assertOptimal(problem, Solvers.solve(problem, PollBudget.options(SolverName.PAPER, 1, 1), budget));
        assertThat(budget.isSpent()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"ROUTES, 1", "ROUTES, 2", "ROUTES, 5", "PAPER, 1"})
    void aSeedAndABudgetInStepsRepeatTheirPlan(SolverName solver, int threads) {
        for (int[] fixedCells : new int[][] {{}, {20, 41}}) {
            Problem problem = Roads.random(1, 90, 30, 1)
                    .mobileSensors(14)
                    .fixedCells(fixedCells)
                    .build();
            LongFunction<List<Object>> solve = seed -> {
                PlanPair pair = Solvers.solveWithParked(
                        problem, SolveOptions.ofSteps(solver, 30_000, seed, threads), SolveMonitor.NONE);
                return List.of(
                        Arrays.deepToString(pair.plan().cells()),
                        pair.plan().lowerBound(),
                        Arrays.deepToString(pair.parked().cells()));
            };

            assertThat(solve.apply(9)).isEqualTo(solve.apply(9)).isEqualTo(solve.apply(9));
            assertThat(solve.apply(9)).isNotEqualTo(solve.apply(10));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aStopDuringLongRangesGivesALegalPlanWithAnEstimatedObjective(boolean fixedSensors) {
        Problem problem = Roads.random(1, 500, 200, 1)
                .mobileSensors(3)
                .fixedCells(fixedSensors ? new int[] {200} : new int[0])
                .build();

        PlanPair pair =
                Solvers.solveWithParked(problem, PollBudget.options(SolverName.ROUTES, 1, 2), new PollBudget(4));

        Plan plan = pair.plan();
        Totals totals = Scorer.of(problem).totals(plan.cells());
        assertThat(PlanRules.findViolation(problem, plan.cells())).isEmpty();
        assertThat(new Totals(plan.errorS(), plan.flow())).isEqualTo(totals);
        assertThat(plan.objective()).isEqualTo(pair.ranges().objective(totals, 1));
        assertThat(plan.estimated()).isTrue();
        assertThat(plan.optimal()).isFalse();
        assertThat(plan.lowerBound()).isNull();
    }

    @Test
    void sensorsStayPutWhereMovingGainsNothing() {
        // Only the middle period tells placements apart, so its best row can stand all day.
        double[] jam = {90, 85, 20, 15, 40, 70, 95, 99};
        for (StepWindow window : Roads.WINDOWS) {
            for (int[] fixedCells : new int[][] {{}, {4}}) {
                Problem problem = Roads.withSpeeds(STEADY, STEADY, jam, STEADY, STEADY)
                        .mobileSensors(2)
                        .fixedCells(fixedCells)
                        .window(window)
                        .build();

                Plan plan = Solvers.solve(problem, PollBudget.options(SolverName.ROUTES, 1, 1), new PollBudget(500));

                PlanChecks.assertOptimal(PlanChecks.parked(problem), plan);
            }
        }
    }

    @Test
    void aFailureOnAnyThreadEndsTheSearchAndReachesTheCaller() {
        AtomicInteger polls = new AtomicInteger();
        SolveMonitor failing = new SolveMonitor() {
            @Override
            public void improved(Plan best) {}

            @Override
            public boolean shouldStop() {
                if (polls.incrementAndGet() == 200) {
                    throw new IllegalStateException("broken monitor");
                }
                return false;
            }
        };
        Problem problem = Roads.random(1, 90, 20, 1).mobileSensors(8).build();

        assertThatThrownBy(() -> Solvers.solve(problem, PollBudget.options(SolverName.ROUTES, 1, 2), failing))
                .hasMessage("broken monitor");
    }
}
