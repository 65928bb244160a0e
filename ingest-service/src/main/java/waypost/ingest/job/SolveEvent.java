package waypost.ingest.job;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import waypost.core.plan.Plan;
import waypost.ingest.solve.SolveStatus;

@Schema(description = "A solve's state as it changes. plan is the best so far, or null if there is no new one")
public record SolveEvent(
        SolveStatus status,
        double elapsedS,
        @Nullable Plan plan,
        @Nullable Waiting waiting) {}
