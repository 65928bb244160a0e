package waypost.job;

import java.util.UUID;

/**
 * Stops a job. ingest-service repeats it on every {@link Progress} of a job that is no longer wanted, so a worker heeds
 * it only for its current job.
 */
public record Cancel(UUID jobId) {

    public String toJson() {
        return MessageWriter.write(jobId, json -> {});
    }

    /** Reads a cancel, or throws {@link MalformedMessageException}. */
    public static Cancel fromJson(String message) {
        return new Cancel(MessageFields.parse(message).getJobId());
    }
}
