package waypost.optimizer.worker;

import jakarta.inject.Singleton;
import java.util.concurrent.ExecutionException;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import waypost.job.Progress;
import waypost.job.Result;

/** What a worker tells ingest-service. */
@Singleton
final class Outbox {
    private final Emitter<String> progress;
    private final Emitter<String> results;

    Outbox(
            @Channel("progress") @OnOverflow(OnOverflow.Strategy.LATEST) Emitter<String> progress,
            @Channel("results") Emitter<String> results) {
        this.progress = progress;
        this.results = results;
    }

    /** Never waits: while the broker is away, progress is dropped. */
    void report(Progress update) {
        progress.send(Message.of(update.toJson()));
    }

    /** Returns once the broker has stored the result. */
    void deliver(Result result) throws ExecutionException, InterruptedException {
        results.send(result.toJson()).toCompletableFuture().get();
    }
}
