package waypost.ingest.demo;

import jakarta.inject.Singleton;
import java.util.UUID;
import waypost.core.solve.SolveMonitor;
import waypost.core.solve.SolveOptions;
import waypost.core.solve.Solvers;
import waypost.ingest.job.JobStates;
import waypost.ingest.solve.ProblemRole;
import waypost.ingest.solve.ProblemStore;
import waypost.ingest.solve.SolveEntity;
import waypost.ingest.solve.SolveSettings;

/** Finishes the demo's solves here, since no worker may be up before this service is ready. */
@Singleton
final class OwnSolves {
    private final ProblemStore problems;
    private final JobStates states;

    OwnSolves(ProblemStore problems, JobStates states) {
        this.problems = problems;
        this.states = states;
    }

    /** A budget in steps keeps the start short, and gives a busy machine the same plan as an idle one. */
    void finish(UUID solveId, long steps) {
        SolveSettings settings = SolveEntity.get(solveId).setup.settings();
        var options = new SolveOptions(settings.solver(), settings.seconds(), steps, settings.seed(), 1);
        states.finish(
                solveId,
                Solvers.solveWithParked(problems.get(solveId, ProblemRole.GIVEN), options, SolveMonitor.NONE),
                false);
    }
}
