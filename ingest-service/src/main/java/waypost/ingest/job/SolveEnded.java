package waypost.ingest.job;

import java.time.Duration;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import waypost.ingest.solve.SolveStatus;

/** Announces that a solve's job has ended, {@code duration} after it was asked for. */
record SolveEnded(
        UUID solveId,
        SolveStatus status,
        Duration duration,
        @Nullable String failure) {}
