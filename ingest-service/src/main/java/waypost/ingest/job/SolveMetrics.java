package waypost.ingest.job;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.quarkus.logging.Log;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Locale;
import java.util.stream.LongStream;
import waypost.ingest.solve.SolveEntity;
import waypost.ingest.solve.SolveStatus;

/** Tells operators about solves, in Prometheus's metrics and in the log. */
@Startup
@Singleton
class SolveMetrics {
    private static final Duration[] BUCKETS = LongStream.of(1, 3, 10, 30, 100, 300, 1000, 3600)
            .mapToObj(Duration::ofSeconds)
            .toArray(Duration[]::new);

    private final MeterRegistry registry;
    private final Counter failures;

    SolveMetrics(MeterRegistry registry) {
        this.registry = registry;
        failures = Counter.builder("waypost.solve.failures")
                .description("Solves that this replica saw fail")
                .register(registry);
        gauge("waypost.solves.waiting", SolveStatus.QUEUED, "Solves that wait for a worker, over all replicas");
        gauge("waypost.solves.running", SolveStatus.RUNNING, "Solves that a worker has taken, over all replicas");
    }

    void record(@Observes(during = TransactionPhase.AFTER_SUCCESS) SolveEnded ended) {
        String status = ended.status().name().toLowerCase(Locale.ROOT);
        Timer.builder("waypost.solve.duration")
                .description("From the request to the end, waiting included")
                .tag("status", status)
                .serviceLevelObjectives(BUCKETS)
                .register(registry)
                .record(ended.duration());
        if (ended.status() == SolveStatus.FAILED) {
            failures.increment();
            Log.warnf("Solve %s: failed: %s", ended.solveId(), ended.failure());
        } else {
            Log.infof(
                    "Solve %s: %s after %.1f s",
                    ended.solveId(), status, ended.duration().toMillis() / 1000.0);
        }
    }

    private void gauge(String name, SolveStatus status, String description) {
        Gauge.builder(name, () -> QuarkusTransaction.requiringNew().call(() -> SolveEntity.count("status", status)))
                .description(description)
                .register(registry);
    }
}
