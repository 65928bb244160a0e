package waypost.worker.amqp;

import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.subscription.MultiEmitter;
import io.smallrye.reactive.messaging.connector.InboundConnector;
import io.smallrye.reactive.messaging.health.HealthReport;
import io.smallrye.reactive.messaging.health.HealthReporter;
import io.vertx.core.Vertx;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Flow;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.spi.Connector;

/**
 * Takes a message from an AMQP queue only when the last one is settled. The stock connector always prefetches 1000,
 * so one worker would hoard the jobs while the others sat idle.
 */
@ApplicationScoped
@Connector("amqp-one-at-a-time")
public class OneAtATimeConnector implements InboundConnector, HealthReporter {
    private final Vertx vertx;
    private final BrokerAccount broker;
    private final List<QueueLink> links = new CopyOnWriteArrayList<>();

    OneAtATimeConnector(Vertx vertx, Config config) {
        this.vertx = vertx;
        this.broker = new BrokerAccount(config);
    }

    @Override
    public Flow.Publisher<? extends Message<?>> getPublisher(Config channel) {
        String address = channel.getValue("address", String.class);
        return Multi.createFrom().emitter((MultiEmitter<? super Message<String>> out) -> {
            var link = new QueueLink(vertx, broker, address, out::emit);
            links.add(link);
            link.open();
        });
    }

    @Override
    public HealthReport getReadiness() {
        var report = HealthReport.builder();
        links.forEach(link -> report.add(link.address(), link.isAttached()));
        return report.build();
    }

    void close(@Observes ShutdownEvent event) {
        links.forEach(QueueLink::close);
    }
}
