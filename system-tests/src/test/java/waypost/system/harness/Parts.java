package waypost.system.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/**
 * Starts the packaged parts, each with the variables given and no other of Waypost's. Their logs go to
 * target/logs/NAME. Closing it ends them and deletes their data.
 */
public final class Parts implements AutoCloseable {
    public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    public static final Path POSTGRES_BIN = Path.of("/usr/lib/postgresql/15/bin");
    private static final String QUARKUS_JAR = "target/quarkus-app/quarkus-run.jar";
    private static final String NO_OPTIMIZING_COMPILER = "-XX:TieredStopAtLevel=1";

    private final List<Part> started = new CopyOnWriteArrayList<>();
    private final Thread onAbort = new Thread(() -> started.forEach(Part::kill));
    private final Path logs;
    private final Path data;

    public Parts(String name) {
        try {
            logs = Files.createDirectories(
                    ROOT.resolve("system-tests/target/logs").resolve(name));
            data = Files.createTempDirectory("waypost-" + name);
            Files.createDirectory(temporaryFiles());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Runtime.getRuntime().addShutdownHook(onAbort);
    }

    /** A scratch folder, in which the parts run. */
    public Path data() {
        return data;
    }

    /** The Java parts' java.io.tmpdir. */
    public Path temporaryFiles() {
        return data.resolve("tmp");
    }

    /** A new cluster, whose user and database are both {@code waypost}. */
    public Part database(int port, String password) {
        var probe = new ProcessBuilder(
                POSTGRES_BIN.resolve("pg_isready").toString(), "-q", "-h127.0.0.1", "-p" + port, "-Uwaypost");
        return start(
                "database",
                Map.of("WAYPOST_DB_PASSWORD", password),
                List.of(ROOT.resolve("deploy/local/database").toString(), "database-" + port, String.valueOf(port)),
                () -> probe.start().waitFor() == 0);
    }

    public Part broker(Map<String, String> variables) {
        int port = Integer.parseInt(variables.get("WAYPOST_BROKER_PORT"));
        List<String> command = java("deploy/broker/target/broker.jar", "-Xmx256m", NO_OPTIMIZING_COMPILER);
        command.add("broker-" + port);
        return start("broker", variables, command, () -> Ports.isListening(port));
    }

    public Part worker(Map<String, String> variables) {
        var health = new Api(Integer.parseInt(variables.get("WAYPOST_WORKER_PORT")));
        return start("worker", variables, java("optimizer-service/" + QUARKUS_JAR, "-Xmx1g"), health::isReady);
    }

    public Part simulator(Map<String, String> variables) {
        var health = new Api(Integer.parseInt(variables.get("WAYPOST_WORKER_PORT")));
        List<String> command = java("simulator-service/" + QUARKUS_JAR, "-Xmx256m", NO_OPTIMIZING_COMPILER);
        return start("simulator", variables, command, health::isReady);
    }

    public Part ingest(Map<String, String> variables) {
        var health = new Api(Integer.parseInt(variables.get("WAYPOST_PORT")));
        return start(
                "ingest",
                variables,
                java("ingest-service/" + QUARKUS_JAR, "-Xmx1g", NO_OPTIMIZING_COMPILER),
                health::isReady);
    }

    /** Starts any program, without waiting for it. */
    public Part start(String name, Map<String, String> variables, List<String> command, Callable<Boolean> readiness) {
        var program = new ProcessBuilder(command).directory(data.toFile());
        program.environment().keySet().removeIf(variable -> variable.startsWith("WAYPOST_"));
        program.environment().putAll(variables);
        Part part = new Part(program, logs.resolve(started.size() + "-" + name + ".log"), readiness).start();
        started.add(part);
        return part;
    }

    /** Puts a log that a program wrote by itself with the others. */
    void keepLog(Path log) {
        try {
            Files.copy(log, logs.resolve(log.getFileName()), StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<String> java(String jar, String... flags) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-Djava.io.tmpdir=" + temporaryFiles()));
        command.addAll(List.of(flags));
        command.addAll(List.of("-jar", ROOT.resolve(jar).toString()));
        return command;
    }

    @Override
    public void close() {
        // Gently, since a killed PostgreSQL leaves its shared memory behind.
        for (int i = started.size() - 1; i >= 0; i--) {
            started.get(i).stop();
        }
        Runtime.getRuntime().removeShutdownHook(onAbort);
        try (Stream<Path> files = Files.walk(data)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
