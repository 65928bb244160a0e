package waypost.core.solve;

import waypost.core.plan.Plan;
import waypost.core.problem.Problem;

/**
 * Finds plans. A call returns at its deadline, when the monitor stops it, or once its plan is proven optimal. The
 * ranges are always completed first, because no objective can be stated without them.
 */
public final class Solvers {
    private Solvers() {}

    public static Plan solve(Problem problem, SolveOptions options, SolveMonitor monitor) {
        return new Solve(problem, options, monitor).plan();
    }

    /**
     * Also finds the best layout for the same sensors parked, with the default solver, within the same budget. With
     * {@link SolverName#ROUTES} the plan is never worse than that layout. The layout's bound is among parked plans.
     */
    public static PlanPair solveWithParked(Problem problem, SolveOptions options, SolveMonitor monitor) {
        return new Solve(problem, options, monitor).planAndParked();
    }
}
