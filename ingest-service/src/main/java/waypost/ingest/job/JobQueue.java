package waypost.ingest.job;

import io.quarkus.logging.Log;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.amqp.OutgoingAmqpMetadata;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import waypost.ingest.solve.SolveEntity;
import waypost.ingest.solve.SolveSettings;
import waypost.ingest.solve.SolveStatus;
import waypost.job.Cancel;
import waypost.job.Job;
import waypost.job.Progress;

/** Sends jobs and cancels to the workers. Either may be lost, and both are sent again. */
@ApplicationScoped
public class JobQueue {
    private static final Duration CONFIRMED_WITHIN = Duration.ofSeconds(3);
    private static final short PRIORITY = 4;
    /** Lower, so that a planner's single solve passes a study's batch in the queue. */
    private static final short STUDY_PRIORITY = 1;

    private final MutinyEmitter<String> jobs;
    private final MutinyEmitter<String> cancels;
    private final MutinyEmitter<String> echoes;

    JobQueue(
            @Channel("jobs") MutinyEmitter<String> jobs,
            @Channel("cancels") @OnOverflow(OnOverflow.Strategy.LATEST) MutinyEmitter<String> cancels,
            @Channel("echoes") @OnOverflow(OnOverflow.Strategy.LATEST) MutinyEmitter<String> echoes) {
        this.jobs = jobs;
        this.cancels = cancels;
        this.echoes = echoes;
    }

    /** Sends a queued solve's job, outside any transaction, and tells whether the broker is taking jobs. */
    public boolean publish(UUID solveId) {
        Optional<SolveEntity> queued = QuarkusTransaction.requiringNew()
                .call(() -> SolveEntity.<SolveEntity>findByIdOptional(solveId)
                        .filter(solve -> solve.status == SolveStatus.QUEUED));
        if (queued.isEmpty()) {
            return true;
        }
        Job job = jobOf(queued.get());
        var header = OutgoingAmqpMetadata.builder()
                .withDurable(true)
                .withPriority(queued.get().studyId == null ? PRIORITY : STUDY_PRIORITY)
                .build();
        try {
            jobs.sendMessage(Message.of(job.toJson()).addMetadata(header))
                    .await()
                    .atMost(CONFIRMED_WITHIN);
        } catch (RuntimeException e) {
            Log.warnf("Solve %s: the broker did not confirm its job, which will be sent again (%s)", solveId, e);
            return false;
        }
        QuarkusTransaction.requiringNew()
                .run(() -> SolveEntity.update(
                        "publishedAt = ?1 where id = ?2 and jobToken = ?3", Instant.now(), solveId, job.token()));
        return true;
    }

    void cancel(UUID solveId) {
        cancels.send(new Cancel(solveId).toJson())
                .subscribe()
                .with(sent -> {}, fault -> Log.warnf("Solve %s: its cancel was not sent (%s)", solveId, fault));
    }

    /** Sends the heartbeat that {@link Hearing} listens for. */
    void echo() {
        echoes.sendAndForget(new Progress(Hearing.ECHO, 0, null).toJson());
    }

    private static Job jobOf(SolveEntity solve) {
        SolveSettings settings = solve.setup.settings();
        return new Job(solve.id, solve.jobToken, settings.solver(), settings.seconds(), settings.seed());
    }
}
