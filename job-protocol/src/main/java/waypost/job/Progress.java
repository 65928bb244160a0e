package waypost.job;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import waypost.core.plan.Plan;

/**
 * A running solve's better plan or, with none, the heartbeat that every worker sends each second.
 *
 * @param elapsedS of a solve's search, or on a simulated run's own clock
 */
public record Progress(
        UUID jobId, double elapsedS, @Nullable Plan best) {

    public String toJson() {
        return MessageWriter.write(jobId, json -> {
            json.writeNumberField("elapsedS", elapsedS);
            MessageWriter.writePlan(json, "best", best);
        });
    }

    /** Reads progress, or throws {@link MalformedMessageException}. */
    public static Progress fromJson(String message) {
        var fields = MessageFields.parse(message, "best");
        return new Progress(fields.getJobId(), fields.getDouble("elapsedS"), fields.find("best", Plan.class));
    }
}
