package waypost.bench.peers;

import waypost.core.parallel.Threads;
import waypost.core.plan.Plan;
import waypost.core.problem.Problem;
import waypost.core.solve.SolveMonitor;
import waypost.core.solve.SolveOptions;
import waypost.core.solve.SolverName;
import waypost.core.solve.Solvers;

/** The solvers compared. Each gets every core; those that use one thread run once on each, with different seeds. */
public enum Contender {
    WAYPOST("Waypost", false),
    PAPER("The paper's Algorithm 1", false),
    TEXTBOOK("Textbook annealing", true),
    TIMEFOLD("Timefold Solver", true),
    OR_TOOLS("OR-Tools CP-SAT", false);

    public final String title;

    /** Whether it spreads its cooling over the time given, and so needs a run for each budget. */
    public final boolean isScheduled;

    Contender(String title, boolean isScheduled) {
        this.title = title;
        this.isScheduled = isScheduled;
    }

    public void run(Problem problem, Finds finds) {
        int cores = Runtime.getRuntime().availableProcessors();
        switch (this) {
            case WAYPOST -> solve(problem, SolverName.ROUTES, 1, cores, finds);
            case PAPER -> Threads.together(cores, seed -> solve(problem, SolverName.PAPER, seed, 1, finds));
            case TEXTBOOK -> {
                Objective objective = new Objective(problem);
                Threads.together(cores, seed -> TextbookAnnealer.run(objective, seed, finds));
            }
            case TIMEFOLD -> {
                Objective objective = new Objective(problem);
                Threads.together(cores, seed -> TimefoldPeer.run(objective, seed, finds));
            }
            case OR_TOOLS -> Threads.together(cores, new CpSatPeer(new Objective(problem), finds)::run);
        }
    }

    private static void solve(Problem problem, SolverName solver, long seed, int threads, Finds finds) {
        SolveMonitor monitor = new SolveMonitor() {
            @Override
            public void improved(Plan best) {
                finds.keep(best.cells(), best.objective());
            }

            @Override
            public boolean shouldStop() {
                return false;
            }
        };
        monitor.improved(Solvers.solve(problem, new SolveOptions(solver, finds.leftS(), seed, threads), monitor));
    }
}
