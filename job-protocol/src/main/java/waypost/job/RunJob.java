package waypost.job;

import java.util.UUID;

/** Asks a simulator for one run. Its claim is answered with a {@link waypost.job.run.Scenario}. */
public record RunJob(UUID jobId, String token) implements Ticket {

    @Override
    public String toJson() {
        return MessageWriter.write(jobId, json -> json.writeStringField("token", token));
    }

    /** Reads a job, or throws {@link MalformedMessageException}. */
    public static RunJob fromJson(String message) {
        var fields = MessageFields.parse(message);
        return new RunJob(fields.getJobId(), fields.get("token", String.class));
    }

    /** Leaves out the token, so that no log holds it. */
    @Override
    public String toString() {
        return "run " + jobId;
    }
}
