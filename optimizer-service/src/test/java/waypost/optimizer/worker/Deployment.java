package waypost.optimizer.worker;

import static org.awaitility.Awaitility.await;

import io.vertx.mutiny.core.Vertx;
import java.io.File;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import waypost.optimizer.Programs;

/** The real broker and packaged workers, as processes on loopback. Their logs are target/*.log. */
final class Deployment {
    static final String PASSWORD = "test-password";
    private static final String USER = "waypost";

    record RunningWorker(Process process, int port, Path log) {
        void awaitReady() {
            await().ignoreExceptions().until(() -> {
                URI health = URI.create("http://127.0.0.1:" + port + "/q/health/ready");
                return ((HttpURLConnection) health.toURL().openConnection()).getResponseCode() == 200;
            });
        }
    }

    private final Path dataDir;
    private final String ingestUrl;
    private final int brokerPort = freePort();
    private final Vertx vertx = Vertx.vertx();
    private final List<Process> processes = new ArrayList<>();

    Deployment(Path dataDir, String ingestUrl) throws IOException {
        this.dataDir = dataDir;
        this.ingestUrl = ingestUrl;
    }

    Process startBroker() throws IOException {
        return start("broker", Programs.broker(dataDir));
    }

    RunningWorker startWorker() throws IOException {
        int port = freePort();
        ProcessBuilder worker = Programs.optimizer();
        worker.environment()
                .putAll(Map.of(
                        "WAYPOST_INGEST_URL",
                        ingestUrl,
                        "WAYPOST_WORKER_PORT",
                        String.valueOf(port),
                        "WAYPOST_THREADS",
                        "1"));
        Process process = start("worker", worker);
        return new RunningWorker(process, port, worker.redirectOutput().file().toPath());
    }

    BrokerClient connect(String password) {
        return new BrokerClient(vertx, brokerPort, USER, password);
    }

    BrokerClient awaitBroker() {
        return await().ignoreExceptions().until(() -> connect(PASSWORD), client -> true);
    }

    void stop() throws InterruptedException {
        vertx.closeAndAwait();
        for (Process process : processes) {
            process.destroyForcibly().waitFor();
        }
    }

    private Process start(String name, ProcessBuilder program) throws IOException {
        program.environment()
                .putAll(Map.of(
                        "WAYPOST_BROKER_HOST",
                        "127.0.0.1",
                        "WAYPOST_BROKER_PORT",
                        String.valueOf(brokerPort),
                        "WAYPOST_BROKER_USER",
                        USER,
                        "WAYPOST_BROKER_PASSWORD",
                        PASSWORD));
        var log = new File("target", name + "-" + processes.size() + ".log");
        Process process = program.redirectErrorStream(true).redirectOutput(log).start();
        processes.add(process);
        return process;
    }

    private static int freePort() throws IOException {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
