package waypost.ingest.simulation;

import io.quarkus.logging.Log;
import io.smallrye.common.annotation.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Objects;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import waypost.ingest.job.DatabaseFaults;
import waypost.job.MalformedMessageException;
import waypost.job.run.RunJson;
import waypost.job.run.RunResult;

/** Takes the simulators' results from the broker. */
@ApplicationScoped
class RunResults {
    private final RunStates states;

    RunResults(RunStates states) {
        this.states = states;
    }

    @Incoming("run-results")
    @Blocking
    void onResult(String json) {
        try {
            take(RunJson.read(json, RunResult.class));
        } catch (MalformedMessageException e) {
            // No retry can mend it. Its run is tried again once its worker has been silent for long enough.
            Log.errorf("A run's result was dropped: %s", e.getMessage());
        }
    }

    private void take(RunResult result) {
        if (result.readings() == null || result.report() == null) {
            states.reportFailure(result.jobId(), Objects.requireNonNullElse(result.failure(), "It gave no readings."));
            return;
        }
        try {
            states.finish(result.jobId(), result.readings(), result.report());
        } catch (RuntimeException e) {
            if (DatabaseFaults.include(e)) {
                throw e;
            }
            Log.errorf(e, "Run %s: its readings could not be stored", result.jobId());
            states.reportFailure(
                    result.jobId(),
                    "The readings could not be stored. Simulate again; the service's log has the cause.");
        }
    }
}
