package waypost.optimizer.worker;

import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.BooleanSupplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import waypost.core.file.ProblemFile;
import waypost.core.plan.Plan;
import waypost.core.problem.Problem;
import waypost.core.solve.PlanPair;
import waypost.core.solve.SolveMonitor;
import waypost.core.solve.SolveOptions;
import waypost.core.solve.Solvers;
import waypost.job.Job;
import waypost.job.Result;
import waypost.optimizer.search.Failures;
import waypost.worker.JobHandler;
import waypost.worker.Outbox;

/** Searches for a job's plans, and reports progress on the way. */
@Singleton
final class JobSolver implements JobHandler<Job> {
    private final Outbox outbox;
    private final int threads;
    private final ScheduledExecutorService clock =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "progress"));

    JobSolver(Outbox outbox, @ConfigProperty(name = "waypost.threads") Optional<Integer> threads) {
        this.outbox = outbox;
        this.threads = threads.orElse(Runtime.getRuntime().availableProcessors());
        if (this.threads < 1) {
            throw new IllegalArgumentException("WAYPOST_THREADS is " + this.threads + "; use 1 or more.");
        }
    }

    @Override
    public Job read(String message) {
        return Job.fromJson(message);
    }

    @Override
    public String fail(Job job, Throwable cause) {
        return Result.failed(job.solveId(), Failures.describe(cause)).toJson();
    }

    @Override
    public String perform(Job job, byte[] file, BooleanSupplier stop) throws IOException {
        try (var progress = new ProgressReporter(job.solveId(), clock, outbox::report)) {
            Problem problem = ProblemFile.read(new ByteArrayInputStream(file), "The solve's problem");
            var options = new SolveOptions(job.solver(), job.seconds(), job.seed(), threads);
            PlanPair plans = Solvers.solveWithParked(problem, options, new Monitor(progress, stop));
            return new Result(job.solveId(), plans.plan(), plans.parked(), plans.ranges(), stop.getAsBoolean(), null)
                    .toJson();
        }
    }

    private record Monitor(ProgressReporter progress, BooleanSupplier stop) implements SolveMonitor {
        @Override
        public void improved(Plan best) {
            progress.improved(best);
        }

        @Override
        public boolean shouldStop() {
            return stop.getAsBoolean();
        }
    }
}
