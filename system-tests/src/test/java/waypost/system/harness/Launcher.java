package waypost.system.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** {@code ./waypost up} on a data folder and a port of its own. */
public final class Launcher implements AutoCloseable {
    public final Api api = new Api(Ports.free());
    private final Parts parts;
    private final Part launcher;
    private int logStart;

    /** Returns once the launcher has printed its address. */
    public Launcher(String name) {
        parts = new Parts(name);
        List<String> command =
                List.of(Parts.ROOT.resolve("waypost").toString(), "up", "--port=" + api.port(), "--data=" + data());
        launcher = parts.start(
                "launcher",
                Map.of("WAYPOST_DEMO", "false", "WAYPOST_SIMULATORS", "0"),
                command,
                this::hasPrintedAddress);
        launcher.awaitReady();
    }

    public Path data() {
        return parts.data().resolve("data");
    }

    /** Sends SIGKILL to the launcher's {@code worker}, {@code ingest}, {@code broker} or {@code database}. */
    public void kill(String part) {
        String mark = part.equals("database") ? "deploy/local/database" : "running-copy/" + part + "/";
        Part.killTree(launcher.handle()
                .children()
                .filter(child -> child.info().commandLine().orElse("").contains(mark))
                .findFirst()
                .orElseThrow());
    }

    /** Sends SIGKILL to every part and to the launcher. */
    public void killAll() {
        launcher.kill();
    }

    /** Waits for the launcher to end, and gives the same command again. */
    public void upAgain() {
        launcher.awaitExit();
        logStart = launcher.log().length();
        launcher.start().awaitReady();
    }

    private boolean hasPrintedAddress() {
        return launcher.log().indexOf("Waypost is ready", logStart) >= 0;
    }

    @Override
    public void close() {
        launcher.stop();
        try (Stream<Path> logs = Files.list(data().resolve("logs"))) {
            logs.forEach(parts::keepLog);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            parts.close();
        }
    }
}
