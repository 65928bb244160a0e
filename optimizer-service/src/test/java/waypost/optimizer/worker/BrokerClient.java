package waypost.optimizer.worker;

import io.vertx.amqp.AmqpClientOptions;
import io.vertx.mutiny.amqp.AmqpClient;
import io.vertx.mutiny.amqp.AmqpConnection;
import io.vertx.mutiny.amqp.AmqpMessage;
import io.vertx.mutiny.amqp.AmqpMessageBuilder;
import io.vertx.mutiny.amqp.AmqpSender;
import io.vertx.mutiny.core.Vertx;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import waypost.job.Addresses;
import waypost.job.Job;
import waypost.job.Progress;
import waypost.job.Result;

/** ingest-service's end of the broker: sends messages, and keeps all that the workers report. */
final class BrokerClient {
    private final List<Progress> progress = new CopyOnWriteArrayList<>();
    private final List<Result> results = new CopyOnWriteArrayList<>();
    private final AmqpConnection connection;

    BrokerClient(Vertx vertx, int port, String user, String password) {
        var options = new AmqpClientOptions()
                .setHost("127.0.0.1")
                .setPort(port)
                .setUsername(user)
                .setPassword(password);
        connection = AmqpClient.create(vertx, options).connectAndAwait();
        connection
                .createReceiverAndAwait(Addresses.PROGRESS)
                .handler(message -> progress.add(Progress.fromJson(message.bodyAsString())));
        connection
                .createReceiverAndAwait(Addresses.RESULTS)
                .handler(message -> results.add(Result.fromJson(message.bodyAsString())));
    }

    void send(String address, String body) {
        send(address, AmqpMessage.create().withBody(body));
    }

    void send(String address, AmqpMessageBuilder message) {
        AmqpSender sender = connection.createSenderAndAwait(address);
        sender.sendWithAckAndAwait(message.durable(true).build());
        sender.closeAndAwait();
    }

    List<Progress> listProgress(Job job) {
        return progress.stream().filter(p -> p.jobId().equals(job.solveId())).toList();
    }

    List<Result> listResults(Job job) {
        return results.stream().filter(r -> r.solveId().equals(job.solveId())).toList();
    }
}
