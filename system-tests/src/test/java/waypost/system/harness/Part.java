package waypost.system.harness;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One program that a test runs as its child, and may kill and start again. */
public final class Part {
    private static final Duration READY_WITHIN = Duration.ofMinutes(3);
    private static final int STOPS_WITHIN_S = 60;

    private final ProcessBuilder program;
    private final Path log;
    private final Callable<Boolean> readiness;
    private volatile Process process;

    Part(ProcessBuilder program, Path log, Callable<Boolean> readiness) {
        this.program = program.redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        this.log = log;
        this.readiness = readiness;
    }

    /** Starts it unless it is running, and does not wait. */
    public Part start() {
        try {
            if (process == null || !process.isAlive()) {
                process = program.start();
            }
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Part awaitReady() {
        await("the program that logs to " + log)
                .atMost(READY_WITHIN)
                .failFast("It ended before it was ready: see " + log, () -> !isAlive())
                .ignoreExceptions()
                .until(readiness);
        return this;
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    public ProcessHandle handle() {
        return process.toHandle();
    }

    /** Sends SIGKILL to it and to all its descendants. */
    public void kill() {
        killTree(handle());
        awaitExit();
    }

    /** Sends SIGTERM, and returns the exit status. */
    public int stop() {
        process.destroy();
        return awaitExit();
    }

    /** Returns the exit status. */
    public int awaitExit() {
        List<ProcessHandle> tree = tree(handle());
        try {
            return process.onExit()
                    .orTimeout(STOPS_WITHIN_S, TimeUnit.SECONDS)
                    .join()
                    .exitValue();
        } finally {
            tree.forEach(ProcessHandle::destroyForcibly);
        }
    }

    /** All that it has printed, over all its starts. */
    public String log() {
        try {
            return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Descendants go first, since a parent's death would send them a gentler signal. */
    static void killTree(ProcessHandle root) {
        tree(root).forEach(ProcessHandle::destroyForcibly);
    }

    private static List<ProcessHandle> tree(ProcessHandle root) {
        return Stream.concat(root.descendants(), Stream.of(root)).toList();
    }
}
