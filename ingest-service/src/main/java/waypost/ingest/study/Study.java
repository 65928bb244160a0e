package waypost.ingest.study;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import waypost.ingest.solve.SolveStatus;

@Schema(
        description =
                "A batch of solves that vary one setting. It is running while any solve is open, and cancelled if any was")
public record Study(
        UUID id,
        StudyKind kind,
        UUID corridorId,
        UUID datasetId,
        String datasetName,
        @Nullable UUID fromSolveId,
        Instant createdAt,
        SolveStatus status,
        boolean heldOut,
        List<Point> points,

        @Schema(description = "In a finished study of sensors, the number beyond which more add little") @Nullable
        Integer knee,

        @Schema(description = "The fewest tried whose error is within the target that was asked for, moving or parked")
        @Nullable
        Integer fewestSensors,

        @Schema(description = "What a finished study says, in a planner's words") @Nullable
        String finding) {}
