package waypost.job;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import waypost.core.plan.Plan;

/** A running solve's better plan or, with none, the heartbeat that its worker sends every second. */
public record Progress(
        UUID solveId, double elapsedS, @Nullable Plan best) {

    public String toJson() {
        return MessageWriter.write(solveId, json -> {
            json.writeNumberField("elapsedS", elapsedS);
            MessageWriter.writePlan(json, "best", best);
        });
    }

    /** Reads progress, or throws {@link MalformedMessageException}. */
    public static Progress fromJson(String message) {
        var fields = MessageFields.parse(message, "best");
        return new Progress(fields.getSolveId(), fields.getDouble("elapsedS"), fields.find("best", Plan.class));
    }
}
