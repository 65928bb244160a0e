package waypost.job;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import waypost.core.plan.Plan;
import waypost.core.score.Ranges;

/**
 * How a job ended: with both plans, or with a failure. It may arrive more than once.
 *
 * @param parked the best layout of the same sensors when they never move
 * @param ranges what the objective is scaled by
 * @param stopped whether a {@link Cancel} ended the search
 * @param failure the reason, in a planner's words
 */
public record Result(
        UUID solveId,
        @Nullable Plan plan,
        @Nullable Plan parked,
        @Nullable Ranges ranges,
        boolean stopped,
        @Nullable String failure) {

    public Result {
        if (Stream.of(plan, parked, ranges).anyMatch(part -> (part == null) == (failure == null))) {
            throw new MalformedMessageException("A result holds either both plans and their ranges, or a failure.");
        }
    }

    public static Result failed(UUID solveId, String failure) {
        return new Result(solveId, null, null, null, false, failure);
    }

    public String toJson() {
        return MessageWriter.write(solveId, json -> {
            MessageWriter.writePlan(json, "plan", plan);
            MessageWriter.writePlan(json, "parked", parked);
            if (ranges != null) {
                writeRanges(json, ranges);
            }
            json.writeBooleanField("stopped", stopped);
            json.writeStringField("failure", failure);
        });
    }

    /** Reads a result, or throws {@link MalformedMessageException}. */
    public static Result fromJson(String message) {
        var fields = MessageFields.parse(message, "plan", "parked");
        return new Result(
                fields.getJobId(),
                fields.find("plan", Plan.class),
                fields.find("parked", Plan.class),
                readRanges(fields),
                fields.get("stopped", Boolean.class),
                fields.find("failure", String.class));
    }

    private static void writeRanges(JsonGenerator json, Ranges ranges) throws IOException {
        json.writeNumberField("errorMinS", ranges.errorMinS());
        json.writeNumberField("errorMaxS", ranges.errorMaxS());
        json.writeNumberField("flowMin", ranges.flowMin());
        json.writeNumberField("flowMax", ranges.flowMax());
    }

    private static @Nullable Ranges readRanges(MessageFields fields) {
        if (fields.find("errorMinS", Number.class) == null) {
            return null;
        }
        return new Ranges(
                fields.getDouble("errorMinS"),
                fields.getDouble("errorMaxS"),
                fields.getDouble("flowMin"),
                fields.getDouble("flowMax"));
    }
}
