package waypost.worker;

import jakarta.inject.Singleton;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jboss.logging.Logger;
import waypost.job.Progress;

/** What a worker tells ingest-service. */
@Singleton
public final class Outbox {
    private static final Logger LOG = Logger.getLogger(Outbox.class);
    private static final int CONFIRM_LIMIT_S = 30;

    private final Emitter<String> progress;
    private final Emitter<String> results;

    Outbox(
            @Channel("progress") @OnOverflow(OnOverflow.Strategy.LATEST) Emitter<String> progress,
            @Channel("results") Emitter<String> results) {
        this.progress = progress;
        this.results = results;
    }

    /** Never waits or fails: while the broker is away, progress is dropped. */
    public void report(Progress update) {
        try {
            progress.send(Message.of(update.toJson()));
        } catch (IllegalStateException e) {
            LOG.debugf("Dropped progress of job %s: %s", update.jobId(), e);
        }
    }

    /** Returns once the broker has stored the result. A broker that dies in mid-send never answers, hence the limit. */
    void deliver(String result) throws ExecutionException, InterruptedException, TimeoutException {
        results.send(result).toCompletableFuture().get(CONFIRM_LIMIT_S, TimeUnit.SECONDS);
    }
}
