package waypost.core.solve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import waypost.core.file.PlanFile;
import waypost.core.plan.MoveCheck;
import waypost.core.plan.Plan;
import waypost.core.problem.MoveTerms;
import waypost.core.problem.Problem;
import waypost.core.problem.Sample;
import waypost.core.problem.StepWindow;
import waypost.core.testing.Roads;

class CrossValidationTest {
    private static final MoveTerms CHOSEN = MoveTerms.FREE.withCostS(null);

    /** A queue whose tail moves down the road, at nearly the same pace each day. */
    private static Problem travellingQueue(int days, int... fixedCells) {
        List<Sample> samples = IntStream.range(0, days)
                .mapToObj(day -> Roads.withSpeeds(IntStream.range(0, 6)
                                .mapToObj(t -> IntStream.range(0, 30)
                                        .mapToDouble(cell -> cell >= 4 * t && cell < 4 * t + 8 ? 20 + day : 100 - day)
                                        .toArray())
                                .toArray(double[][]::new))
                        .build()
                        .samples()
                        .get(0))
                .toList();
        return Roads.withSpeeds(samples.get(0).mobileSpeedKmh())
                .samples(samples)
                .mobileSensors(3)
                .fixedCells(fixedCells)
                .flowWeight(0)
                .moveTerms(CHOSEN)
                .build();
    }

    private static PlanPair solve(Problem problem, int threads) {
        PlanPair pair = Solvers.solveWithParked(
                problem, SolveOptions.ofSteps(SolverName.ROUTES, 100_000, 1, threads), SolveMonitor.NONE);
        PlanChecks.assertLegalAndTruthful(problem, pair.plan());
        return pair;
    }

    @Test
    void sensorsFollowAQueueThatComesEveryDay() {
        for (Problem problem : List.of(travellingQueue(7), travellingQueue(7, 15))) {
            PlanPair pair = solve(problem, 2);

            MoveCheck check = pair.plan().moveCheck();
            assertThat(check.folds()).isEqualTo(5);
            assertThat(check.candidates())
                    .filteredOn(MoveCheck.Candidate::chosen)
                    .hasSize(1);
            assertThat(check.moveCostS())
                    .isNotNull()
                    .isEqualTo(pair.plan().net().moveCostS());
            assertThat(pair.plan().errorS()).isLessThan(0.9 * pair.parked().errorS());
        }
    }

    @Test
    void sensorsSeldomChaseNoise() {
        int moved = 0;
        for (int seed = 0; seed < 12; seed++) {
            Problem problem = Roads.random(seed, 20, 6, 10)
                    .mobileSensors(2)
                    .flowWeight(0)
                    .moveTerms(CHOSEN)
                    .build();
            Plan free = solve(problem.toBuilder().moveTerms(MoveTerms.FREE).build(), 1)
                    .plan();
            PlanPair pair = solve(problem, 1);

            assertThat(free.errorS()).isLessThan(pair.parked().errorS());
            moved += pair.plan().net().moves() > 0 ? 1 : 0;
        }
        // Two standard errors let about one in twenty-five pass by chance, for each of a few candidates.
        assertThat(moved).isLessThanOrEqualTo(2);
    }

    @Test
    void aSureButSlightGainLeavesTheSensorsParked() {
        // The sensor's best place changes by period, but no place sees much of the trip's time.
        Sample day = Roads.withSpeeds(new double[][] {{51, 50, 100, 100, 10, 100}, {50, 51, 100, 100, 10, 100}})
                .build()
                .samples()
                .get(0);
        Problem problem = Roads.withSpeeds(day.mobileSpeedKmh())
                .samples(List.of(day, day, day))
                .mobileSensors(1)
                .window(StepWindow.FREE)
                .flowWeight(0)
                .moveTerms(CHOSEN)
                .build();

        List<MoveCheck.Candidate> candidates =
                solve(problem, 1).plan().moveCheck().candidates();

        MoveCheck.Candidate parked = candidates.get(0);
        assertThat(candidates.get(candidates.size() - 1).errorS())
                .isStrictlyBetween(0.97 * parked.errorS(), parked.errorS());
        assertThat(parked.chosen()).isTrue();
    }

    @Test
    void parkedWinsATie() {
        Problem problem = travellingQueue(3);
        Sample even = Roads.withSpeeds(new double[][] {{80, 80, 80, 80}, {60, 60, 60, 60}})
                .build()
                .samples()
                .get(0);
        Plan plan = solve(
                        problem.toBuilder()
                                .cellLengthsM(new double[] {100, 100, 100, 100})
                                .mobileSensors(1)
                                .samples(List.of(even, even, even))
                                .build(),
                        1)
                .plan();

        assertThat(plan.moveCheck().candidates().get(0).chosen()).isTrue();
        assertThat(plan.net().moveCostS()).isNull();
        assertThat(plan.net().moves()).isZero();
        assertThat(plan.net().optimal()).isTrue();
    }

    @Test
    void oneDayCannotBeChecked() {
        Plan plan = solve(travellingQueue(1), 1).plan();

        assertThat(plan.moveCheck()).isEqualTo(MoveCheck.notMade(MoveCheck.Outcome.ONE_SAMPLE));
        assertThat(plan.net().moveCostS()).isZero();
        assertThat(plan.net().moves()).isPositive();
    }

    @Test
    void withNoTimeToCheckTheSensorsStayParked() {
        Plan plan = Solvers.solve(travellingQueue(5), PollBudget.options(SolverName.ROUTES, 1, 1), new PollBudget(0));

        assertThat(plan.moveCheck().outcome()).isEqualTo(MoveCheck.Outcome.OUT_OF_TIME);
        assertThat(plan.net().moves()).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aBudgetInStepsRepeatsTheChoiceAndThePlan(int threads) {
        Problem problem = travellingQueue(6);

        Plan first = solve(problem, threads).plan();
        Plan second = solve(problem, threads).plan();

        assertThat(second.moveCheck()).isEqualTo(first.moveCheck());
        assertThat(second.cells()).isDeepEqualTo(first.cells());
    }

    @Test
    void thePlanFileKeepsTheCheckAndTheNetValue() throws Exception {
        Plan plan = solve(travellingQueue(3), 1).plan();

        try (var parser = new JsonFactory().createParser(PlanFile.toJson(plan))) {
            parser.nextToken();
            assertThat(PlanFile.read(parser)).isEqualTo(plan);
        }
    }
}
