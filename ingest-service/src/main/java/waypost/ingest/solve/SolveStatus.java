package waypost.ingest.solve;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "Of a solve, study, simulation or run. Only queued and running can still change")
public enum SolveStatus {
    QUEUED,
    RUNNING,
    DONE,
    FAILED,
    CANCELLED;

    public boolean hasEnded() {
        return this != QUEUED && this != RUNNING;
    }
}
