package waypost.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Runs a measurement in a JVM of its own, with a 1 GB heap, so that each pays for its own warm-up. */
final class FreshJvm {
    private FreshJvm() {}

    /** With the JIT's settings of {@code waypost solve}. Returns the lines of numbers that it printed. */
    static List<double[]> run(Class<?> main, Object... arguments) throws IOException, InterruptedException {
        return run(List.of(System.getProperty("searchFlags").split(" ")), main, arguments);
    }

    static List<double[]> run(List<String> flags, Class<?> main, Object... arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-Xmx1g",
                "-Dslf4j.internal.verbosity=ERROR",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        command.addAll(1, flags);
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        List<double[]> lines = process.inputReader()
                .lines()
                .map(line -> Arrays.stream(line.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        if (process.waitFor() != 0) {
            throw new IOException(main.getSimpleName() + " failed on " + Arrays.toString(arguments) + ".");
        }
        return lines;
    }
}
