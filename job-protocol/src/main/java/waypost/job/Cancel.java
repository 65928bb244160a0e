package waypost.job;

import java.util.UUID;

/**
 * Stops a solve's search. ingest-service repeats it on every {@link Progress} of a cancelled solve, so a worker heeds
 * it only for its current job.
 */
public record Cancel(UUID solveId) {

    public String toJson() {
        return MessageWriter.write(solveId, json -> {});
    }

    /** Reads a cancel, or throws {@link MalformedMessageException}. */
    public static Cancel fromJson(String message) {
        return new Cancel(MessageFields.parse(message).getSolveId());
    }
}
