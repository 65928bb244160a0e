package waypost.worker.amqp;

import io.vertx.core.AsyncResult;
import io.vertx.core.Handler;
import io.vertx.proton.ProtonClient;
import io.vertx.proton.ProtonClientOptions;
import io.vertx.proton.ProtonConnection;
import org.eclipse.microprofile.config.Config;

/** Where the broker is and how to sign in, read from the stock connector's settings. */
final class BrokerAccount {
    private static final int CONNECT_TIMEOUT_MS = 5_000;
    private static final int SILENCE_LIMIT_MS = 30_000;

    private final String host;
    private final int port;
    private final String user;
    private final String password;

    BrokerAccount(Config config) {
        host = config.getValue("amqp-host", String.class);
        port = config.getValue("amqp-port", Integer.class);
        user = config.getValue("amqp-username", String.class);
        password = config.getValue("amqp-password", String.class);
    }

    void connect(ProtonClient client, Handler<AsyncResult<ProtonConnection>> outcome) {
        var options =
                new ProtonClientOptions().setConnectTimeout(CONNECT_TIMEOUT_MS).setHeartbeat(SILENCE_LIMIT_MS);
        client.connect(options, host, port, user, password, outcome);
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
