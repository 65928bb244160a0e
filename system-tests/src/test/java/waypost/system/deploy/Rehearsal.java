package waypost.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import waypost.system.harness.Commands;
import waypost.system.harness.Part;
import waypost.system.harness.Parts;
import waypost.system.harness.Ports;

/**
 * Runs a deployment's containers as processes, with their images' files, entry points and variables. Each gets a
 * loopback address of its own in place of 0.0.0.0, so it keeps its ports, and a hosts file lets it keep its name.
 * Debian's PostgreSQL on a free port stands in for the database's image. The worker is the JVM build unless
 * WAYPOST_TEST_NATIVE is set.
 */
final class Rehearsal implements AutoCloseable {
    private static final List<String> ROLES = List.of("database", "broker", "ingest", "worker", "simulator");
    private static final boolean NATIVE = System.getenv("WAYPOST_TEST_NATIVE") != null;
    private static final String POSTGRES_PORT = "5432";

    private final String subnet = "127.0." + ThreadLocalRandom.current().nextInt(2, 255) + ".";
    private final String databasePort = String.valueOf(Ports.free());
    private final Map<String, Workload> workloads;
    private final Map<String, List<Path>> imageFiles = new HashMap<>();
    private final Parts parts;
    private final Path hosts;

    Rehearsal(String name, Map<String, Workload> workloads) throws IOException {
        this.workloads = workloads;
        parts = new Parts(name);
        var lines = new ArrayList<>(
                List.of("127.0.0.1 localhost " + InetAddress.getLocalHost().getHostName()));
        workloads.forEach(
                (role, workload) -> workload.hostNames().forEach(host -> lines.add(addressOf(role) + " " + host)));
        hosts = Files.write(parts.data().resolve("hosts"), lines);
    }

    String addressOf(String role) {
        return role.equals("database") ? "127.0.0.1" : subnet + (ROLES.indexOf(role) + 1);
    }

    Part startDatabase() {
        Map<String, String> variables = workloads.get("database").variables();
        assertThat(variables).containsEntry("POSTGRES_DB", "waypost").containsEntry("POSTGRES_USER", "waypost");
        List<String> command =
                List.of(Parts.ROOT.resolve("deploy/local/database").toString(), "database", databasePort);
        return parts.start(
                "database",
                Map.of("WAYPOST_DB_PASSWORD", variables.get("POSTGRES_PASSWORD")),
                command,
                () -> passesItsProbes("database"));
    }

    /** Starts one of our images. It counts as ready once all its probes pass. */
    Part start(String role) throws IOException {
        Image image = Image.named(role);
        image.copyFilesTo(rootOf(role));
        imageFiles.put(role, listImageFiles(role));

        var variables = new HashMap<>(image.variables());
        variables.putAll(workloads.get(role).variables());
        assertThat(variables).as("others can reach " + role).containsValue("0.0.0.0");
        variables.replaceAll((name, value) -> value.equals("0.0.0.0")
                ? addressOf(role)
                : value.replace(":" + POSTGRES_PORT + "/", ":" + databasePort + "/"));

        List<String> entryPoint = role.equals("worker") && !NATIVE
                ? List.of(
                        "java",
                        "-jar",
                        Parts.ROOT
                                .resolve("optimizer-service/target/quarkus-app/quarkus-run.jar")
                                .toString())
                : inside(role, image.entryPoint());
        var command = new ArrayList<>(
                List.of("env", "-C", rootOf(role) + image.last("WORKDIR").get(0)));
        command.addAll(
                entryPoint.get(0).equals("java")
                        ? List.of(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-XX:TieredStopAtLevel=1")
                        : entryPoint.subList(0, 1));
        command.addAll(List.of("-Djdk.net.hosts.file=" + hosts, "-Djava.io.tmpdir=" + parts.temporaryFiles()));
        command.addAll(entryPoint.subList(1, entryPoint.size()));
        return parts.start(role, variables, command, () -> passesItsProbes(role));
    }

    boolean passesItsProbes(String role) {
        return workloads.get(role).probes().stream().allMatch(probe -> passes(role, probe));
    }

    boolean passes(String role, List<String> probe) {
        return Commands.succeeds(inside(role, probe));
    }

    /** Runs shell commands in which {@code db} runs a client program of the database, and returns what they print. */
    String runWithDatabase(String commands) {
        var shell = new ProcessBuilder(
                "bash", "-eu", "-c", "db() { \"" + Parts.POSTGRES_BIN + "/$1\" \"${@:2}\"; }\n" + commands);
        shell.environment()
                .putAll(Map.of(
                        "PGHOST", addressOf("database"),
                        "PGPORT", databasePort,
                        "PGPASSWORD", workloads.get("database").variables().get("POSTGRES_PASSWORD")));
        return Commands.outputOf(shell.directory(parts.data().toFile()));
    }

    /** In a container, those folders are read-only. */
    void assertNothingWrittenBesideThePrograms() throws IOException {
        for (Map.Entry<String, List<Path>> image : imageFiles.entrySet()) {
            assertThat(listImageFiles(image.getKey())).isEqualTo(image.getValue());
        }
    }

    private List<Path> listImageFiles(String role) throws IOException {
        try (Stream<Path> files = Files.walk(rootOf(role).resolve("app"))) {
            return files.sorted().toList();
        }
    }

    private Path rootOf(String role) {
        return parts.data().resolve(role + "-root");
    }

    private List<String> inside(String role, List<String> command) {
        return command.stream()
                .map(word -> switch (word) {
                    case POSTGRES_PORT -> databasePort;
                    case "pg_isready" -> Parts.POSTGRES_BIN.resolve(word).toString();
                    default ->
                        word.matches("/(app|data)\\b.*")
                                ? rootOf(role) + word
                                : word.replace("127.0.0.1", addressOf(role));
                })
                .toList();
    }

    @Override
    public void close() {
        parts.close();
    }
}
