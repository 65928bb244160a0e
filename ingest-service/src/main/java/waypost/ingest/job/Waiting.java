package waypost.ingest.job;

import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import waypost.ingest.solve.SolveEntity;

@Schema(description = "What a queued solve waits for: the solves ahead of it, or a worker to start")
public record Waiting(int ahead, boolean workerStarting) {
    /** An idle worker takes a job well within this time, and a busy one reports within it. */
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    static Waiting of(UUID solveId) {
        // Single solves pass those of studies.
        long ahead = SolveEntity.getEntityManager()
                .createQuery("""
                        select count(*) from SolveEntity other, SolveEntity own where own.id = ?1 and (other.status = RUNNING
                            or (other.status = QUEUED and other.studyId is null and own.studyId is not null)
                            or (other.status = QUEUED and other.createdAt < own.createdAt
                                and (other.studyId is null or own.studyId is not null)))
                        """, Long.class)
                .setParameter(1, solveId)
                .getSingleResult();
        Instant lately = Instant.now().minus(PATIENCE);
        boolean unanswered = SolveEntity.count("id = ?1 and createdAt < ?2", solveId, lately) > 0;
        return new Waiting((int) ahead, unanswered && SolveEntity.count("heardAt > ?1", lately) == 0);
    }
}
