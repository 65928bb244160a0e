package waypost.ingest.study;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import waypost.ingest.solve.SolveStatus;

/**
 * A study as the API shows it. It is running while any solve is open, and cancelled if any was.
 *
 * @param knee in a finished study of sensors, the number beyond which more add little
 * @param fewestSensors the fewest tried whose error is within the target that was asked for, moving or parked
 * @param finding what a finished study says, in a planner's words
 */
public record Study(
        UUID id,
        StudyKind kind,
        UUID corridorId,
        UUID datasetId,
        String datasetName,
        @Nullable UUID fromSolve,
        Instant createdAt,
        SolveStatus status,
        boolean heldOut,
        List<Point> points,
        @Nullable Integer knee,
        @Nullable Integer fewestSensors,
        @Nullable String finding) {}
