package waypost.optimizer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The packaged programs, as the launcher runs them. */
public final class Programs {
    private static final String HEAP = "-Xmx128m";

    private Programs() {}

    /** The native executable where {@code native.image.path} names one, or else the jar. */
    public static ProcessBuilder optimizer(String... args) {
        String executable = System.getProperty("native.image.path");
        return executable == null
                ? java("target/quarkus-app/quarkus-run.jar", args)
                : program(List.of(executable, HEAP), args);
    }

    public static ProcessBuilder broker(Path dataDir) {
        return java("../deploy/broker/target/broker.jar", dataDir.toString());
    }

    private static ProcessBuilder java(String jar, String... args) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String path = Path.of(jar).toAbsolutePath().toString();
        return program(List.of(java, HEAP, "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-jar", path), args);
    }

    private static ProcessBuilder program(List<String> start, String... args) {
        var command = new ArrayList<>(start);
        command.addAll(List.of(args));
        return new ProcessBuilder(command);
    }
}
