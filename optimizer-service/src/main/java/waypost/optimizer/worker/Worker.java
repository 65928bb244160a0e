package waypost.optimizer.worker;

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
import java.util.concurrent.TimeoutException;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import waypost.job.Cancel;
import waypost.job.Job;
import waypost.job.MalformedMessageException;
import waypost.job.Result;

/** Takes one job at a time, and acknowledges it only once the broker holds its result. */
@Singleton
public final class Worker {
    private static final Logger LOG = Logger.getLogger(Worker.class);

    private final JobSolver solver;
    private final IngestClient ingest;
    private final Outbox outbox;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(task -> new Thread(task, "job"));

    private volatile @Nullable UUID currentId;
    private volatile boolean cancelled;
    private volatile boolean shuttingDown;

    Worker(JobSolver solver, IngestClient ingest, Outbox outbox) {
        this.solver = solver;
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
            cancelled |= Cancel.fromJson(String.valueOf(payload)).solveId().equals(currentId);
        } catch (MalformedMessageException e) {
            LOG.warnf("Dropped a cancel: %s", e.getMessage());
        }
    }

    /** Leaves the current job unsettled: the broker takes it back when the connection closes. */
    void abandon(@Observes ShutdownEvent event) {
        shuttingDown = true;
        ingest.releaseClaim();
    }

    private CompletionStage<Void> settle(Message<String> message) {
        try {
            run(Job.fromJson(message.getPayload()));
        } catch (MalformedMessageException e) {
            LOG.warnf("Dropped a job: %s", e.getMessage());
        } catch (Exception | Error e) {
            LOG.warnf("Handed back solve %s: %s", currentId, e);
            return message.nack(e);
        } finally {
            if (!shuttingDown) {
                ingest.forgetClaim();
            }
        }
        return shuttingDown ? CompletableFuture.completedFuture(null) : message.ack();
    }

    private void run(Job job) throws IOException, ExecutionException, InterruptedException, TimeoutException {
        begin(job);
        Optional<Result> result = solver.solve(job, () -> cancelled || shuttingDown);
        if (shuttingDown) {
            LOG.infof("Handed back %s: the worker is stopping", job);
        } else if (result.isEmpty()) {
            LOG.infof("Dropped %s: it is no longer wanted", job);
        } else {
            outbox.deliver(result.get());
            LOG.infof("Reported %s", job);
        }
    }

    private synchronized void begin(Job job) {
        currentId = job.solveId();
        cancelled = false;
    }
}
