package waypost.ingest.job;

import io.quarkus.arc.All;
import io.quarkus.logging.Log;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import waypost.core.solve.PlanPair;
import waypost.job.MalformedMessageException;
import waypost.job.Progress;
import waypost.job.Result;

/** Takes all workers' progress, and the optimizers' results, from the broker. */
@ApplicationScoped
class WorkerReports {
    private final List<JobLifecycle<?>> kinds;
    private final JobStates states;
    private final JobQueue queue;
    private final Hearing hearing;

    WorkerReports(@All List<JobLifecycle<?>> kinds, JobStates states, JobQueue queue, Hearing hearing) {
        this.kinds = kinds;
        this.states = states;
        this.queue = queue;
        this.hearing = hearing;
    }

    @Incoming("progress")
    @Blocking
    void onProgress(String json) {
        try {
            Progress progress = Progress.fromJson(json);
            boolean wanted = kinds.stream().anyMatch(kind -> kind.advance(progress));
            if (progress.jobId().equals(Hearing.ECHO)) {
                hearing.noteEcho(Instant.now());
            } else if (!wanted) {
                // Answering every report makes up for a lost cancel, and also stops a job that was deleted.
                queue.cancel(progress.jobId());
            }
        } catch (RuntimeException e) {
            Log.warnf("A progress report was dropped; the next one replaces it (%s)", e);
        }
    }

    @Incoming("results")
    @Blocking
    void onResult(String json) {
        Result result;
        try {
            result = Result.fromJson(json);
        } catch (MalformedMessageException e) {
            // No retry can mend it. Its solve is tried again once its worker has been silent for long enough.
            Log.errorf("A result was dropped: %s", e.getMessage());
            return;
        }
        if (result.plan() == null || result.parked() == null || result.ranges() == null) {
            states.reportFailure(
                    result.solveId(), Objects.requireNonNullElse(result.failure(), "The optimizer returned no plan."));
            return;
        }
        try {
            states.finish(
                    result.solveId(), new PlanPair(result.plan(), result.parked(), result.ranges()), result.stopped());
        } catch (RuntimeException e) {
            if (DatabaseFaults.include(e)) {
                throw e;
            }
            Log.errorf(e, "Solve %s: its plan could not be evaluated", result.solveId());
            states.reportFailure(
                    result.solveId(),
                    "A plan was found, but could not be evaluated. Solve again; the service's log has the cause.");
        }
    }
}
