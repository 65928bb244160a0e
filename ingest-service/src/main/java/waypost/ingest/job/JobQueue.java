package waypost.ingest.job;

import io.quarkus.logging.Log;
import io.smallrye.reactive.messaging.MutinyEmitter;
import io.smallrye.reactive.messaging.amqp.OutgoingAmqpMetadata;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import waypost.job.Cancel;
import waypost.job.Progress;
import waypost.job.Ticket;

/** Sends jobs and cancels to the workers. Either may be lost, and both are sent again. */
@ApplicationScoped
public class JobQueue {
    private static final Duration CONFIRMED_WITHIN = Duration.ofSeconds(3);
    private static final short PRIORITY = 4;
    private static final short STUDY_PRIORITY = 1;

    private final JobStates solves;
    private final MutinyEmitter<String> jobs;
    private final MutinyEmitter<String> runs;
    private final MutinyEmitter<String> cancels;
    private final MutinyEmitter<String> echoes;

    JobQueue(
            JobStates solves,
            @Channel("jobs") MutinyEmitter<String> jobs,
            @Channel("runs") MutinyEmitter<String> runs,
            @Channel("cancels") @OnOverflow(OnOverflow.Strategy.LATEST) MutinyEmitter<String> cancels,
            @Channel("echoes") @OnOverflow(OnOverflow.Strategy.LATEST) MutinyEmitter<String> echoes) {
        this.solves = solves;
        this.jobs = jobs;
        this.runs = runs;
        this.cancels = cancels;
        this.echoes = echoes;
    }

    public boolean publish(UUID solveId) {
        return publish(solves, solveId);
    }

    /** Sends a job that waits, outside any transaction, and tells whether the broker is taking jobs. */
    public boolean publish(JobLifecycle<?> kind, UUID id) {
        Optional<Dispatch> waiting = kind.findWaiting(id);
        if (waiting.isEmpty()) {
            return true;
        }
        Ticket job = waiting.get().job();
        Dispatch.Line line = waiting.get().line();
        var header = OutgoingAmqpMetadata.builder()
                .withDurable(true)
                .withPriority(line == Dispatch.Line.STUDIES ? STUDY_PRIORITY : PRIORITY)
                .build();
        try {
            (line == Dispatch.Line.RUNS ? runs : jobs)
                    .sendMessage(Message.of(job.toJson()).addMetadata(header))
                    .await()
                    .atMost(CONFIRMED_WITHIN);
        } catch (RuntimeException e) {
            Log.warnf("The broker did not confirm %s, which will be sent again (%s)", job, e);
            return false;
        }
        kind.notePublished(id, job.token());
        return true;
    }

    void cancel(UUID jobId) {
        cancels.send(new Cancel(jobId).toJson())
                .subscribe()
                .with(sent -> {}, fault -> Log.warnf("Job %s: its cancel was not sent (%s)", jobId, fault));
    }

    /** Sends the heartbeat that {@link Hearing} listens for. */
    void echo() {
        echoes.sendAndForget(new Progress(Hearing.ECHO, 0, null).toJson());
    }
}
