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
    /** Leaves a new solve to the request that made it. */
    private static final Duration FIRST_SENDING = Duration.ofSeconds(5);
    /** A confirmed job is lost only with the broker's disk, and a second copy does no harm but to the queue's length. */
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(10);

    private final JobStates states;
    private final JobQueue queue;
    private final Hearing hearing;

    Watchdog(JobStates states, JobQueue queue, Hearing hearing) {
        this.states = states;
        this.queue = queue;
        this.hearing = hearing;
    }

    // Without the delay it could run before the channels are wired.
    @Scheduled(every = "1s", delayed = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void echo() {
        queue.echo();
    }

    @Scheduled(every = "1s", delayed = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void patrol() {
        Instant now = Instant.now();
        hearing.since(now).ifPresent(hearingSince -> {
            listIds("status = ?1 and heardAt < ?2", SolveStatus.RUNNING, now.minus(JobStates.SILENCE_IN_DOUBT))
                    .forEach(id -> states.reclaim(id, hearingSince, now));
            publishMissingJobs(now);
        });
    }

    private void publishMissingJobs(Instant now) {
        for (UUID id : listIds(
                "status = ?1 and ((publishedAt is null and createdAt < ?2) or publishedAt < ?3)",
                SolveStatus.QUEUED,
                now.minus(FIRST_SENDING),
                now.minus(LONGEST_WAIT))) {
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
