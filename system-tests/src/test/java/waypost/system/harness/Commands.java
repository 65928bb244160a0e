package waypost.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs short programs to their end. */
public final class Commands {
    private static final int LIMIT_MINUTES = 5;

    private record Outcome(int status, String output, String errors) {}

    private Commands() {}

    public static boolean succeeds(List<String> command) {
        return run(new ProcessBuilder(command)).status() == 0;
    }

    public static String outputOf(String... command) {
        return outputOf(new ProcessBuilder(command));
    }

    public static String outputOf(ProcessBuilder program) {
        Outcome outcome = run(program);
        assertThat(outcome.status())
                .as("%s: %s", program.command(), outcome.errors())
                .isZero();
        return outcome.output();
    }

    private static Outcome run(ProcessBuilder program) {
        try {
            Path output = Files.createTempFile("waypost", ".out");
            Path errors = Files.createTempFile("waypost", ".err");
            Process process = program.redirectOutput(output.toFile())
                    .redirectError(errors.toFile())
                    .start();
            try {
                int status = process.onExit()
                        .orTimeout(LIMIT_MINUTES, TimeUnit.MINUTES)
                        .join()
                        .exitValue();
                return new Outcome(status, Files.readString(output), Files.readString(errors));
            } finally {
                process.destroyForcibly();
                Files.delete(output);
                Files.delete(errors);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
