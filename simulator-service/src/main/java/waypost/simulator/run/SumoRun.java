package waypost.simulator.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import waypost.job.run.CellReadings;
import waypost.job.run.RunReport;
import waypost.job.run.Scenario;
import waypost.simulator.input.SumoInput;

/** One run of SUMO, in a temporary folder of its own. */
public final class SumoRun {
    /** A step counts only once the point after its whole seconds has arrived. */
    private static final Pattern STEP = Pattern.compile("Step #(\\d+)\\.");

    public record Outcome(CellReadings readings, RunReport report) {}

    private final Scenario scenario;
    private volatile int clockS;

    public SumoRun(Scenario scenario) {
        this.scenario = scenario;
    }

    /** How much of the warm-up and the hours has been simulated. */
    public int simulatedS() {
        return Math.max(0, clockS - SumoInput.zeroS(scenario) + scenario.warmUpS());
    }

    /** Runs it under {@code parent}, and leaves nothing there. Throws {@link RunFailure} unless it ends well. */
    public Outcome run(Path parent, Duration limit, BooleanSupplier stop) throws IOException, InterruptedException {
        long startNanos = System.nanoTime();
        Path folder = Files.createTempDirectory(parent, "waypost-run");
        try {
            SumoInput.write(scenario, folder);
            var programs = new Programs(folder, limit, stop);
            programs.run("netconvert", SumoInput.NETCONVERT_OPTIONS, text -> {});
            programs.run("sumo", SumoInput.SUMO_OPTIONS, this::noteSteps);
            var output = new SumoOutput(scenario, folder);
            return new Outcome(output.readings(), output.report((System.nanoTime() - startNanos) / 1e9));
        } finally {
            delete(folder);
        }
    }

    private void noteSteps(String log) {
        STEP.matcher(log).results().forEach(step -> clockS = Integer.parseInt(step.group(1)));
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }
}
