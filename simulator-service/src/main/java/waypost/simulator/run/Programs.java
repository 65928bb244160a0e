package waypost.simulator.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Runs SUMO's programs in a folder, until they end, are told to stop, or have used up their time together. */
final class Programs {
    private static final int POLL_MS = 50;
    private static final int LONGEST_REASON = 300;

    private final Path folder;
    private final Duration limit;
    private final Instant deadline;
    private final BooleanSupplier stop;

    Programs(Path folder, Duration limit, BooleanSupplier stop) {
        this.folder = folder;
        this.limit = limit;
        this.deadline = Instant.now().plus(limit);
        this.stop = stop;
    }

    /** Its output comes through a pipe, whose breaking also ends the program should this worker be killed. */
    void run(String program, String optionsFile, Consumer<String> output) throws IOException, InterruptedException {
        Path errors = folder.resolve(program + ".log");
        Process process = start(program, optionsFile, errors);
        try (InputStream out = process.getInputStream()) {
            while (!process.waitFor(POLL_MS, TimeUnit.MILLISECONDS)) {
                output.accept(new String(out.readNBytes(out.available()), ISO_8859_1));
                checkStillWanted();
            }
        } finally {
            process.destroyForcibly().waitFor();
        }
        if (process.exitValue() != 0) {
            String reason = Files.readString(errors, ISO_8859_1).strip();
            throw new RunFailure(program + " ended with status " + process.exitValue() + ". "
                    + (reason.isEmpty()
                            ? "It may be short of memory."
                            : reason.substring(0, Math.min(reason.length(), LONGEST_REASON))));
        }
    }

    private Process start(String program, String optionsFile, Path errors) {
        var command = new ProcessBuilder(program, "--configuration-file", optionsFile)
                .directory(folder.toFile())
                .redirectError(errors.toFile());
        command.environment().keySet().removeIf(name -> name.startsWith("WAYPOST_"));
        try {
            return command.start();
        } catch (IOException e) {
            throw new RunFailure("The simulator cannot start " + program + ". Install the package sumo where it runs.");
        }
    }

    private void checkStillWanted() {
        if (stop.getAsBoolean()) {
            throw new RunFailure("The run was stopped.");
        }
        if (Instant.now().isAfter(deadline)) {
            throw new RunFailure("The run took over the limit of " + limit.toMinutes()
                    + " minutes. Long queues slow it down: simulate fewer hours or less demand.");
        }
    }
}
