package waypost.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import waypost.job.Progress;
import waypost.job.RunJob;
import waypost.job.run.RunJson;
import waypost.job.run.RunResult;
import waypost.job.run.Scenario;
import waypost.simulator.run.RunFailure;
import waypost.simulator.run.SumoRun;
import waypost.worker.JobHandler;
import waypost.worker.Outbox;

/** Simulates a job's run, and tells each second how far it has come. */
@Singleton
final class RunHandler implements JobHandler<RunJob> {
    private static final Duration LONGEST_RUN = Duration.ofHours(1);

    private final Outbox outbox;
    private final ScheduledExecutorService clock =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "progress"));

    RunHandler(Outbox outbox) {
        this.outbox = outbox;
    }

    @Override
    public RunJob read(String message) {
        return RunJob.fromJson(message);
    }

    @Override
    public String perform(RunJob job, byte[] scenario, BooleanSupplier stop) throws InterruptedException {
        var run = new SumoRun(RunJson.read(new String(scenario, UTF_8), Scenario.class));
        Future<?> heartbeat = clock.scheduleWithFixedDelay(
                () -> outbox.report(new Progress(job.jobId(), run.simulatedS(), null)), 1, 1, TimeUnit.SECONDS);
        try {
            SumoRun.Outcome outcome = run.run(Path.of(System.getProperty("java.io.tmpdir")), LONGEST_RUN, stop);
            return RunJson.write(new RunResult(job.jobId(), outcome.readings(), outcome.report(), null));
        } catch (RunFailure | IOException e) {
            return fail(job, e);
        } finally {
            heartbeat.cancel(false);
        }
    }

    @Override
    public String fail(RunJob job, Throwable cause) {
        String reason = cause instanceof RunFailure
                ? String.valueOf(cause.getMessage())
                : "The simulator failed (" + cause + "). Try again; if it recurs, have its disk and its log checked.";
        return RunJson.write(RunResult.failed(job.jobId(), reason));
    }
}
