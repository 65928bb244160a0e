package waypost.core.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import waypost.core.plan.Plan;
import waypost.core.problem.Problem;
import waypost.core.problem.StepWindow;
import waypost.core.testing.Exhaustive;
import waypost.core.testing.Roads;

class ExhaustiveSearchTest {
    static Stream<Arguments> roads() {
        return IntStream.range(0, 24 * Roads.WINDOWS.size())
                .mapToObj(seed -> Arguments.of(seed, seed % 2 == 0, Roads.WINDOWS.get(seed / 24)));
    }

    @ParameterizedTest(name = "seed {0}, fixed sensors {1}, {2}")
    @MethodSource("roads")
    void routesFindsTheOptimumAndStopsWithItsProof(int seed, boolean fixedSensors, StepWindow window) {
        Problem problem = Roads.small(seed, fixedSensors, window);
        PollBudget budget = new PollBudget(3000);

        Plan plan = Solvers.solve(problem, PollBudget.options(SolverName.ROUTES, seed, 1), budget);

        PlanChecks.assertOptimal(problem, plan);
        assertThat(plan.optimal()).isTrue();
        assertThat(budget.isSpent()).isFalse();
    }

    @ParameterizedTest(name = "seed {0}, fixed sensors {1}, {2}")
    @MethodSource("roads")
    void aSearchCutShortClaimsNothingFalse(int seed, boolean fixedSensors, StepWindow window) {
        Problem problem = Roads.small(seed, fixedSensors, window);
        double best = Exhaustive.bestObjective(problem);
        double bestParked = Exhaustive.bestObjective(PlanChecks.parked(problem));
        for (SolverName solver : SolverName.values()) {
            PollBudget budget = new PollBudget(seed % 24);

            PlanPair pair = Solvers.solveWithParked(problem, PollBudget.options(solver, seed, 2), budget);

            assertThat(budget.reports).isNotEmpty();
            budget.reports.add(pair.plan());
            for (Plan plan : budget.reports) {
                PlanChecks.assertLegalAndTruthful(problem, plan);
                assertThat(plan.lowerBound()).isLessThanOrEqualTo(best + 1e-9);
            }
            PlanChecks.assertLegalAndTruthful(PlanChecks.parked(problem), pair.parked());
            assertThat(pair.parked().lowerBound()).isLessThanOrEqualTo(bestParked + 1e-9);
            if (!fixedSensors) {
                PlanChecks.assertOptimal(PlanChecks.parked(problem), pair.parked());
            }
            if (solver == SolverName.ROUTES) {
                assertThat(pair.plan().objective())
                        .isLessThanOrEqualTo(pair.parked().objective());
            }
        }
    }

    @ParameterizedTest(name = "seed {0}, fixed sensors {1}, {2}")
    @MethodSource("roads")
    void thePapersWalkMeetsTheOptimumOfATinyRoad(int seed, boolean fixedSensors, StepWindow window) {
        // The walk moves one cell of a route at a time, so a fixed sensor in mid-road could wall it in.
        Problem problem = Roads.random(seed, 6, 2, 1)
                .mobileSensors(2)
                .fixedCells(fixedSensors ? new int[] {6} : new int[0])
                .window(window)
                .build();

        PlanChecks.assertOptimal(
                problem, Solvers.solve(problem, PollBudget.options(SolverName.PAPER, seed, 1), new PollBudget(3000)));
    }
}
