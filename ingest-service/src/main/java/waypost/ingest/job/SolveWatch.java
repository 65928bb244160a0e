package waypost.ingest.job;

import io.quarkus.narayana.jta.QuarkusTransaction;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import waypost.ingest.solve.SolveEntity;
import waypost.ingest.solve.SolveStatus;

/** One listener's view of a solve. It reads the database, so it works on whichever replica the listener reached. */
final class SolveWatch {
    /** Keeps proxies from closing a quiet stream, and lets the page tell a quiet one from a lost one. */
    private static final Duration LONGEST_QUIET = Duration.ofSeconds(2);

    /** The little that tells whether the row has changed, without reading its plan. */
    record Pulse(
            SolveStatus status, double elapsedS, @Nullable Double planFoundS) {}

    private final UUID solveId;
    private @Nullable Pulse told;
    private Instant toldAt = Instant.EPOCH;

    SolveWatch(UUID solveId) {
        this.solveId = solveId;
    }

    /** What there is to tell, if anything. */
    synchronized List<SolveEvent> poll() {
        return QuarkusTransaction.requiringNew().call(() -> {
            Pulse pulse = SolveEntity.getEntityManager()
                    .createQuery(
                            "select status, elapsedS, cast(sql('(? ->> ''solveSeconds'')', plan) as Double) from SolveEntity where id = ?1",
                            Pulse.class)
                    .setParameter(1, solveId)
                    .getResultStream()
                    .findFirst()
                    // To its listeners, a solve that is deleted has been cancelled.
                    .orElse(new Pulse(SolveStatus.CANCELLED, 0, null));
            if (pulse.equals(told) && toldAt.plus(LONGEST_QUIET).isAfter(Instant.now())) {
                return List.of();
            }
            boolean newPlan =
                    told == null || pulse.status.hasEnded() || !Objects.equals(pulse.planFoundS, told.planFoundS);
            told = pulse;
            toldAt = Instant.now();
            Optional<SolveEntity> solve = newPlan ? SolveEntity.findByIdOptional(solveId) : Optional.empty();
            Waiting waiting = pulse.status == SolveStatus.QUEUED ? Waiting.of(solveId) : null;
            return List.of(new SolveEvent(
                    pulse.status, pulse.elapsedS, solve.map(found -> found.plan).orElse(null), waiting));
        });
    }

    synchronized boolean hasMoreToTell() {
        return told == null || !told.status.hasEnded();
    }
}
