package waypost.ingest.adjust;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import waypost.core.plan.Appraiser;
import waypost.core.plan.Net;
import waypost.core.plan.Plan;
import waypost.core.problem.Problem;
import waypost.core.score.Scorer;
import waypost.ingest.evaluation.Evaluator;
import waypost.ingest.refusal.Fields;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.solve.Evaluation;
import waypost.ingest.solve.ProblemRole;
import waypost.ingest.solve.ProblemStore;
import waypost.ingest.solve.SolveEntity;
import waypost.ingest.solve.SolveStatus;

/** Checks, scores and keeps plans that a planner changed by hand. The solve that they came from stays as it is. */
@ApplicationScoped
public class Drafts {
    private final ProblemStore problems;
    private final Evaluator evaluator;

    Drafts(ProblemStore problems, Evaluator evaluator) {
        this.problems = problems;
        this.evaluator = evaluator;
    }

    /** The cells, if they are a legal plan for the solve. */
    public int[][] legal(SolveEntity solve, int[][] cells) {
        findBrokenRule(solve, cells).ifPresent(broken -> {
            throw Refusal.invalid("cells", broken.detail());
        });
        return cells;
    }

    Trial tryOut(SolveEntity solve, int[][] cells) {
        Evaluation.Baselines baselines = baselinesOf(solve);
        return findBrokenRule(solve, cells)
                .map(broken -> new Trial(broken, null))
                .orElseGet(() -> new Trial(null, evaluator.evaluate(solve, cells, baselines)));
    }

    SolveEntity keep(SolveEntity original, int[][] cells, @Nullable String name) {
        Evaluation evaluation = evaluator.evaluate(original, legal(original, cells), baselinesOf(original));
        SolveEntity copy =
                SolveEntity.create(original.dataset, Fields.nameOr(name, original.name + ", adjusted"), original.setup);
        problems.copy(original.id, copy.id);
        copy.adjustedFromId = original.id;
        copy.status = SolveStatus.DONE;
        copy.ranges = original.ranges;
        copy.parkedCells = original.parkedCells;
        copy.plan = score(original, cells);
        copy.evaluation = evaluation;
        return copy;
    }

    private Plan score(SolveEntity original, int[][] cells) {
        Plan found = original.getPlanOrRefuse();
        Net net = found.net();
        var appraiser = new Appraiser(
                Scorer.of(problems.get(original.id, ProblemRole.GIVEN)),
                Objects.requireNonNull(original.ranges),
                found.estimated());
        // A bound holds for the problem, whoever made the plan.
        var bounds = new Appraiser.Bounds(found.lowerBound(), net == null ? null : net.lowerBound());
        return appraiser.appraise(cells, bounds, net == null ? null : net.moveCostS(), null, 0);
    }

    private Optional<BrokenRule> findBrokenRule(SolveEntity solve, int[][] cells) {
        Problem problem = problems.get(solve.id, ProblemRole.ofEvaluation(solve.setup.settings()));
        return BrokenRule.find(problem, cells, solve.setup, solve.corridor().chainage());
    }

    private static Evaluation.Baselines baselinesOf(SolveEntity solve) {
        if (solve.evaluation == null) {
            throw Refusal.conflict(
                    "Only a solve that has ended with a result can be adjusted. Wait for it, stop it, or solve again.");
        }
        return solve.evaluation.baselines();
    }
}
