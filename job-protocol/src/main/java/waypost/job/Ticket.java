package waypost.job;

import java.util.UUID;

/**
 * What every kind of job carries. Its input travels by reference: the worker posts to {@link #claimPath()} at
 * ingest-service with the bearer token, which is good for this job alone.
 */
public interface Ticket {
    UUID jobId();

    String token();

    String toJson();

    default String claimPath() {
        return "/internal/jobs/" + jobId() + "/claim";
    }
}
