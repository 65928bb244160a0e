package waypost.ingest.study;

import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
        description =
                "What a planner asks of a study. Its solves take all other settings from the solve that it starts from",
        requiredProperties = {"solveId", "kind"})
public class StudyRequest {
    public @Nullable UUID solveId;
    public @Nullable StudyKind kind;

    @Schema(description = "The values to try; each kind has its own by default")
    public @Nullable List<Double> values;

    @Schema(description = "The search time of each solve; that of the first solve, but at most 2 s, by default")
    public @Nullable Double seconds;

    @Schema(description = "The price of one sensor, in any currency; needed for the kind permanent")
    public @Nullable Double mobilePrice;

    public @Nullable Double permanentPrice;
}
