package waypost.core.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import waypost.core.plan.Plan;
import waypost.core.plan.PlanRules;
import waypost.core.problem.Problem;
import waypost.core.problem.StepWindow;
import waypost.core.score.Ranges;
import waypost.core.score.Scorer;
import waypost.core.score.Totals;
import waypost.core.testing.Exhaustive;

/** What holds for every plan that leaves a solver. */
final class PlanChecks {
    private PlanChecks() {}

    static void assertLegalAndTruthful(Problem problem, Plan plan) {
        assertThat(PlanRules.findViolation(problem, plan.cells())).isEmpty();
        assertThat(plan.cells()[0]).as("the sensors, numbered along the road").isSorted();
        Totals totals = Scorer.of(problem).asInPaper().totals(plan.cells());
        assertThat(new Totals(plan.errorS(), plan.flow())).isEqualTo(totals);
        assertThat(plan.objective()).isFinite().isEqualTo(Ranges.of(problem).objective(totals, problem.flowWeight()));
        assertThat(plan.optimal())
                .isEqualTo(plan.lowerBound() != null && plan.objective() - plan.lowerBound() <= Plan.OPTIMAL_GAP);
    }

    static void assertOptimal(Problem problem, Plan plan) {
        assertLegalAndTruthful(problem, plan);
        double best = Exhaustive.bestObjective(problem);
        assertThat(plan.objective()).isCloseTo(best, within(1e-7));
        assertThat(plan.lowerBound()).isLessThanOrEqualTo(best + 1e-9);
    }

    static Problem parked(Problem problem) {
        return problem.toBuilder().window(StepWindow.PARKED).build();
    }
}
