package waypost.worker;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import waypost.job.Cancel;
import waypost.job.MalformedMessageException;
import waypost.job.Ticket;

/** Takes one job at a time, and acknowledges it only once the broker holds its result. */
@Singleton
public final class Worker {
    private static final Logger LOG = Logger.getLogger(Worker.class);
    private static final int TIDYING_LIMIT_S = 2;

    private final JobHandler<?> handler;
    private final IngestClient ingest;
    private final Outbox outbox;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(task -> new Thread(task, "job"));

    private volatile @Nullable UUID currentId;
    private volatile boolean cancelled;
    private volatile boolean shuttingDown;

    Worker(JobHandler<?> handler, IngestClient ingest, Outbox outbox) {
        this.handler = handler;
        this.ingest = ingest;
        this.outbox = outbox;
    }

    @Incoming("jobs")
    public CompletionStage<Void> take(Message<String> message) {
        return CompletableFuture.supplyAsync(() -> settle(message), thread).thenCompose(settled -> settled);
    }

    /** Takes any payload, since one that is not text would otherwise end the channel. */
    @Incoming("cancels")
    public synchronized void cancel(Object payload) {
        try {
            cancelled |= Cancel.fromJson(String.valueOf(payload)).jobId().equals(currentId);
        } catch (MalformedMessageException e) {
            LOG.warnf("Dropped a cancel: %s", e.getMessage());
        }
    }

    /** Leaves the current job unsettled: the broker takes it back when the connection closes. */
    void abandon(@Observes ShutdownEvent event) {
        shuttingDown = true;
        ingest.releaseClaim();
        // Lets the job end its programs and delete its files.
        CompletableFuture.runAsync(() -> {}, thread)
                .completeOnTimeout(null, TIDYING_LIMIT_S, TimeUnit.SECONDS)
                .join();
    }

    private CompletionStage<Void> settle(Message<String> message) {
        try {
            run(handler, message.getPayload());
        } catch (MalformedMessageException e) {
            LOG.warnf("Dropped a job: %s", e.getMessage());
        } catch (Exception | Error e) {
            LOG.warnf("Handed back job %s: %s", currentId, e);
            return message.nack(e);
        } finally {
            if (!shuttingDown) {
                ingest.forgetClaim();
            }
        }
        return shuttingDown ? CompletableFuture.completedFuture(null) : message.ack();
    }

    private <T extends Ticket> void run(JobHandler<T> kind, String message)
            throws IOException, ExecutionException, InterruptedException, TimeoutException {
        T job = kind.read(message);
        begin(job);
        Optional<String> result = attempt(kind, job);
        if (shuttingDown) {
            LOG.infof("Handed back %s: the worker is stopping", job);
        } else if (result.isEmpty()) {
            LOG.infof("Dropped %s: it is no longer wanted", job);
        } else {
            outbox.deliver(result.get());
            LOG.infof("Reported %s", job);
        }
    }

    /**
     * Returns the result, which may be a failure, or nothing when the job is no longer wanted.
     *
     * @throws IOException when the job could not be claimed, and another try may succeed
     */
    private <T extends Ticket> Optional<String> attempt(JobHandler<T> kind, T job)
            throws IOException, InterruptedException {
        try {
            Optional<byte[]> input = ingest.claim(job);
            if (input.isEmpty()) {
                return Optional.empty();
            }
            LOG.infof("Started %s", job);
            return Optional.of(kind.perform(job, input.get(), () -> cancelled || shuttingDown));
        } catch (RuntimeException | Error e) {
            LOG.errorf(e, "Failed %s", job);
            return Optional.of(kind.fail(job, e));
        }
    }

    private synchronized void begin(Ticket job) {
        currentId = job.jobId();
        cancelled = false;
    }
}
