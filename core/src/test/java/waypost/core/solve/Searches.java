package waypost.core.solve;

import waypost.core.problem.Problem;
import waypost.core.score.Scorer;

/** The parts of a search, for tests that run one of them alone. */
final class Searches {
    private Searches() {}

    static Model model(Problem problem) {
        return Model.of(Scorer.of(problem), 1, Model.TABLE_BYTES, () -> false);
    }

    static Search of(Model model, Space space, Incumbent best, long steps) {
        Budget budget = new Budget(SolveOptions.ofSteps(SolverName.ROUTES, steps, 1, 1), SolveMonitor.NONE);
        return new Search(space, model.costs(), new MoveCosts(model, space), best, budget, () -> {});
    }

    /** A lane whose search never ends. */
    static Lane endlessLane(Model model, Space space) {
        Incumbent never = new Incumbent(new int[0][], 1, 0, rows -> {});
        return new Lane(of(model, space, never, 1), new Turns(1, false), 0, Long.MAX_VALUE);
    }
}
