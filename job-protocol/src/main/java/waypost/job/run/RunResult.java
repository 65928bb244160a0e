package waypost.job.run;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** How a run ended: with its readings and its report, or with a failure in a planner's words. It may arrive twice. */
public record RunResult(
        UUID jobId,
        @Nullable CellReadings readings,
        @Nullable RunReport report,
        @Nullable String failure) {

    public static RunResult failed(UUID jobId, String failure) {
        return new RunResult(jobId, null, null, failure);
    }
}
