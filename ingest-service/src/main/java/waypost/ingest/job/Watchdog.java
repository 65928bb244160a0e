package waypost.ingest.job;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import waypost.ingest.solve.SolveEntity;
import waypost.ingest.solve.SolveStatus;

/** Sees to it that no solve waits for a job that was lost, or stays running after its worker is gone. */
@ApplicationScoped
class Watchdog {
    /** A worker reports every second. */
    private static final Duration LONGEST_SILENCE = Duration.ofSeconds(45);
    /** Leaves a new solve to the request that made it. */
    private static final Duration FIRST_SENDING = Duration.ofSeconds(5);
    /** A confirmed job is lost only with the broker's disk, and a second copy does no harm but to the queue's length. */
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(10);

    private final JobStates states;
    private final JobQueue queue;

    Watchdog(JobStates states, JobQueue queue) {
        this.states = states;
        this.queue = queue;
    }

    // The delay lets workers that outlived a restart of this service be heard first.
    @Scheduled(every = "3s", delayed = "10s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void patrol() {
        Instant now = Instant.now();
        Instant silentSince = now.minus(LONGEST_SILENCE);
        listIds("status = ?1 and heardAt < ?2", SolveStatus.RUNNING, silentSince)
                .forEach(id -> states.reclaim(id, silentSince));

        Instant sentBefore = now.minus(LONGEST_WAIT);
        for (UUID id : listIds(
                "status = ?1 and ((publishedAt is null and createdAt < ?2) or publishedAt < ?3)",
                SolveStatus.QUEUED,
                now.minus(FIRST_SENDING),
                sentBefore)) {
            if (!queue.publish(id)) {
                return;
            }
        }
    }

    private static List<UUID> listIds(String condition, Object... values) {
        return QuarkusTransaction.requiringNew()
                .call(() -> SolveEntity.find(
                                "select id from SolveEntity where " + condition + " order by createdAt", values)
                        .project(UUID.class)
                        .list());
    }
}
