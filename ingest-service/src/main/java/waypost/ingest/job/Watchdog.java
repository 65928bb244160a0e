package waypost.ingest.job;

import io.quarkus.arc.All;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** Sees to it that no job waits for a message that was lost, or stays running after its worker is gone. */
@ApplicationScoped
class Watchdog {
    private final List<JobLifecycle<?>> kinds;
    private final JobQueue queue;
    private final Hearing hearing;

    Watchdog(@All List<JobLifecycle<?>> kinds, JobQueue queue, Hearing hearing) {
        this.kinds = kinds;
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
            for (JobLifecycle<?> kind : kinds) {
                kind.listSilent(now).forEach(id -> kind.reclaim(id, hearingSince, now));
                publishMissing(kind, now);
            }
        });
    }

    private void publishMissing(JobLifecycle<?> kind, Instant now) {
        for (UUID id : kind.listMissing(now)) {
            if (!queue.publish(kind, id)) {
                return;
            }
        }
    }
}
