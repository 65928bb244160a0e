package waypost.ingest;

import static org.awaitility.Awaitility.await;

import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** PostGIS, the broker, a worker and a simulator, as the launcher runs them, for the service under test. Their logs are target/*.log. */
public class RealParts implements QuarkusTestResourceLifecycleManager {
    private static final String PASSWORD = "test-password";

    /** A field of this type in a test gets a way to kill the worker and start another. */
    public interface WorkerCrash {
        void happen() throws InterruptedException;
    }

    /** The same for the simulator. */
    public interface SimulatorCrash {
        void happen() throws InterruptedException;
    }

    private final List<Process> processes = new ArrayList<>();
    private final Map<String, String> settings = new HashMap<>();
    private Path data;
    private Process worker;
    private Process simulator;

    @Override
    public Map<String, String> start() {
        int httpPort = freePort();
        int databasePort = freePort();
        int brokerPort = freePort();
        settings.putAll(Map.of(
                "WAYPOST_DB_URL",
                "jdbc:postgresql://127.0.0.1:" + databasePort + "/waypost",
                "WAYPOST_DB_USER",
                "waypost",
                "WAYPOST_DB_PASSWORD",
                PASSWORD,
                "WAYPOST_BROKER_HOST",
                "127.0.0.1",
                "WAYPOST_BROKER_PORT",
                String.valueOf(brokerPort),
                "WAYPOST_BROKER_USER",
                "waypost",
                "WAYPOST_BROKER_PASSWORD",
                PASSWORD,
                "WAYPOST_INGEST_URL",
                "http://127.0.0.1:" + httpPort,
                "WAYPOST_WORKER_PORT",
                "0",
                "WAYPOST_THREADS",
                "1"));
        try {
            data = Files.createTempDirectory("waypost-test");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        run("database", "../deploy/local/database", data.resolve("database").toString(), String.valueOf(databasePort));
        runJar(
                "broker",
                "../deploy/broker/target/broker.jar",
                data.resolve("broker").toString());
        startWorker();
        startSimulator();
        await().atMost(Duration.ofMinutes(2)).ignoreExceptions().until(() -> {
            new Socket(InetAddress.getLoopbackAddress(), brokerPort).close();
            return new ProcessBuilder("pg_isready", "-q", "-h", "127.0.0.1", "-p", String.valueOf(databasePort))
                            .start()
                            .waitFor()
                    == 0;
        });
        var config = new HashMap<>(settings);
        config.putAll(Map.of(
                "quarkus.http.test-port",
                String.valueOf(httpPort),
                "waypost.demo",
                "true",
                "waypost.can-simulate",
                "true",
                "waypost.tile-url",
                "none"));
        return config;
    }

    @Override
    public void inject(TestInjector test) {
        WorkerCrash crash = () -> {
            worker.destroyForcibly().waitFor();
            startWorker();
        };
        test.injectIntoFields(crash, new TestInjector.MatchesType(WorkerCrash.class));
        SimulatorCrash simulatorCrash = () -> {
            simulator.destroyForcibly().waitFor();
            startSimulator();
        };
        test.injectIntoFields(simulatorCrash, new TestInjector.MatchesType(SimulatorCrash.class));
    }

    @Override
    public void stop() {
        Collections.reverse(processes);
        for (Process process : processes) {
            process.destroy();
            process.onExit().join();
        }
        try (Stream<Path> files = Files.walk(data)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void startWorker() {
        worker = runJar("worker", "../optimizer-service/target/quarkus-app/quarkus-run.jar");
    }

    private void startSimulator() {
        simulator = runJar("simulator", "../simulator-service/target/quarkus-app/quarkus-run.jar");
    }

    private Process runJar(String name, String... jarAndArguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return run(
                name,
                Stream.concat(
                                Stream.of(java, "-Xmx256m", "-XX:+UseSerialGC", "-Djava.io.tmpdir=" + data, "-jar"),
                                Stream.of(jarAndArguments))
                        .toArray(String[]::new));
    }

    private Process run(String name, String... command) {
        var program = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(new File("target", name + "-" + processes.size() + ".log"));
        program.environment().putAll(settings);
        try {
            processes.add(program.start());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return processes.get(processes.size() - 1);
    }

    private static int freePort() {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
