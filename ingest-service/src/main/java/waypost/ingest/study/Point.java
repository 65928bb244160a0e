package waypost.ingest.study;

import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import waypost.ingest.solve.SolveStatus;

@Schema(
        description =
                "One solve of a study. Its figures are null until it has a result, and are those of its evaluation: seconds per period, on the held-back days where there are any")
public record Point(
        UUID solveId,
        SolveStatus status,

        @Schema(description = "What the study's kind varies")
        double value,

        boolean permanent,
        @Nullable Double errorSPerPeriod,

        @Schema(description = "Null in a study of periods, whose errorSPerPeriod is judged on the shortest period")
        @Nullable
        Double parkedErrorSPerPeriod,

        @Nullable Double evenSpacingSPerPeriod,

        @Schema(description = "The vehicles that the plan's sensors see in a period, on the fit days") @Nullable
        Double flow,

        @Schema(description = "The sensors at the planner's prices, in a study that has some") @Nullable
        Double cost) {}
