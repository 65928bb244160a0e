package waypost.optimizer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The packaged programs, as the launcher runs them. */
public final class Programs {
    private Programs() {}

    public static ProcessBuilder optimizer(String... args) {
        return java("target/quarkus-app/quarkus-run.jar", args);
    }

    public static ProcessBuilder broker(Path dataDir) {
        return java("../deploy/broker/target/broker.jar", dataDir.toString());
    }

    private static ProcessBuilder java(String jar, String... args) {
        var command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-jar",
                Path.of(jar).toAbsolutePath().toString()));
        command.addAll(List.of(args));
        return new ProcessBuilder(command);
    }
}
