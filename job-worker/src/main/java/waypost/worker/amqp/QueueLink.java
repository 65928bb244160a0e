package waypost.worker.amqp;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.proton.ProtonClient;
import io.vertx.proton.ProtonConnection;
import io.vertx.proton.ProtonDelivery;
import io.vertx.proton.ProtonHelper;
import io.vertx.proton.ProtonReceiver;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import org.apache.qpid.proton.amqp.messaging.AmqpValue;
import org.apache.qpid.proton.amqp.messaging.Data;
import org.apache.qpid.proton.amqp.messaging.Section;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * A receiver with one credit, which reconnects until it is closed. The broker takes back an unsettled message whenever
 * the connection ends. All state changes on one Vert.x context.
 */
final class QueueLink {
    private static final Logger LOG = Logger.getLogger(QueueLink.class);
    private static final long RETRY_MS = 500;

    private final Context context;
    private final ProtonClient client;
    private final BrokerAccount broker;
    private final String address;
    private final Consumer<Message<String>> consumer;

    private @Nullable ProtonConnection connection;
    private volatile @Nullable ProtonReceiver receiver;
    private boolean busy;
    private boolean closed;
    private String lastTrouble = "";

    QueueLink(Vertx vertx, BrokerAccount broker, String address, Consumer<Message<String>> consumer) {
        this.context = vertx.getOrCreateContext();
        this.client = ProtonClient.create(vertx);
        this.broker = broker;
        this.address = address;
        this.consumer = consumer;
    }

    String address() {
        return address;
    }

    boolean isAttached() {
        return receiver != null;
    }

    void open() {
        context.runOnContext(ignored -> broker.connect(client, outcome -> {
            if (outcome.succeeded()) {
                attach(outcome.result());
            } else {
                retry(String.valueOf(outcome.cause().getMessage()));
            }
        }));
    }

    void close() {
        context.runOnContext(ignored -> {
            closed = true;
            disconnect();
        });
    }

    private void attach(ProtonConnection opened) {
        connection = opened;
        opened.disconnectHandler(ignored -> lose(opened, "the connection was lost"))
                .closeHandler(ignored -> lose(opened, "it closed the connection: " + opened.getRemoteCondition()))
                .open();
        ProtonReceiver link = opened.createReceiver(address).setPrefetch(0).setAutoAccept(false);
        link.closeHandler(ignored -> lose(opened, "it closed the link: " + link.getRemoteCondition()))
                .detachHandler(ignored -> lose(opened, "it detached the link: " + link.getRemoteCondition()))
                .handler((delivery, message) -> deliver(opened, delivery, message.getBody()))
                .openHandler(outcome -> {
                    // A refusal is an answer with no source, followed by a close.
                    if (link.getRemoteSource() != null) {
                        LOG.infof("Listening to %s at %s", address, broker);
                        lastTrouble = "";
                        receiver = link;
                        askForNext();
                    }
                })
                .open();
    }

    private void askForNext() {
        ProtonReceiver link = receiver;
        if (link != null && !busy && !closed) {
            link.flow(1);
        }
    }

    private void deliver(ProtonConnection from, ProtonDelivery delivery, @Nullable Section body) {
        busy = true;
        consumer.accept(Message.of(
                text(body),
                () -> settle(from, () -> ProtonHelper.accepted(delivery, true)),
                failure -> settle(from, () -> ProtonHelper.modified(delivery, true, true, false))));
    }

    private CompletionStage<Void> settle(ProtonConnection from, Runnable disposition) {
        var settled = new CompletableFuture<Void>();
        context.runOnContext(ignored -> {
            if (from.equals(connection)) {
                disposition.run();
            }
            busy = false;
            askForNext();
            settled.complete(null);
        });
        return settled;
    }

    private void lose(ProtonConnection lost, String trouble) {
        if (lost.equals(connection)) {
            disconnect();
            retry(trouble);
        }
    }

    private void disconnect() {
        ProtonConnection old = connection;
        connection = null;
        receiver = null;
        if (old != null) {
            old.close().disconnect();
        }
    }

    private void retry(String trouble) {
        if (closed) {
            return;
        }
        if (!trouble.equals(lastTrouble)) {
            LOG.warnf("Waiting for the broker at %s: %s", broker, trouble);
            lastTrouble = trouble;
        }
        context.owner().setTimer(RETRY_MS, ignored -> open());
    }

    /** A body of any other kind becomes text that the consumer will find malformed. */
    private static String text(@Nullable Section body) {
        if (body instanceof Data data && data.getValue() != null) {
            return UTF_8.decode(data.getValue().asByteBuffer()).toString();
        }
        return body instanceof AmqpValue value && value.getValue() instanceof String text ? text : "";
    }
}
