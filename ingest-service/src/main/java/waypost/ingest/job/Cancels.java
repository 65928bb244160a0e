package waypost.ingest.job;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.UUID;
import waypost.ingest.solve.Solve;
import waypost.ingest.solve.SolveStatus;

/** Stops a solve: in the database first, and then at its worker. */
@ApplicationScoped
public class Cancels {
    private final JobStates states;
    private final JobQueue queue;

    Cancels(JobStates states, JobQueue queue) {
        this.states = states;
        this.queue = queue;
    }

    public Solve cancel(UUID solveId) {
        Solve solve = states.cancel(solveId);
        if (solve.status() == SolveStatus.RUNNING) {
            queue.cancel(solveId);
        }
        return solve;
    }
}
