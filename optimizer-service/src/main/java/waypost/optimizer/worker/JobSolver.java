package waypost.optimizer.worker;

import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.BooleanSupplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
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

/** Turns a job into its result: claims it, searches, and reports progress on the way. */
@Singleton
final class JobSolver {
    private static final Logger LOG = Logger.getLogger(JobSolver.class);

    private final IngestClient ingest;
    private final Outbox outbox;
    private final int threads;
    private final ScheduledExecutorService clock =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "progress"));

    JobSolver(IngestClient ingest, Outbox outbox, @ConfigProperty(name = "waypost.threads") Optional<Integer> threads) {
        this.ingest = ingest;
        this.outbox = outbox;
        this.threads = threads.orElse(Runtime.getRuntime().availableProcessors());
        if (this.threads < 1) {
            throw new IllegalArgumentException("WAYPOST_THREADS is " + this.threads + "; use 1 or more.");
        }
    }

    /**
     * Returns the result, which may be a failure, or nothing when the job is no longer wanted.
     *
     * @throws IOException when the job could not be claimed, and another try may succeed
     */
    Optional<Result> solve(Job job, BooleanSupplier stop) throws IOException, InterruptedException {
        try {
            Optional<byte[]> file = ingest.claim(job);
            return file.isEmpty() ? Optional.empty() : Optional.of(search(job, file.get(), stop));
        } catch (RuntimeException | Error e) {
            LOG.errorf(e, "Failed %s", job);
            return Optional.of(Result.failed(job.solveId(), Failures.describe(e)));
        }
    }

    private Result search(Job job, byte[] file, BooleanSupplier stop) throws IOException {
        LOG.infof("Started %s", job);
        try (var progress = new ProgressReporter(job.solveId(), clock, outbox::report)) {
            Problem problem = ProblemFile.read(new ByteArrayInputStream(file), "The solve's problem");
            var options = new SolveOptions(job.solver(), job.seconds(), job.seed(), threads);
            PlanPair plans = Solvers.solveWithParked(problem, options, new Monitor(progress, stop));
            return new Result(job.solveId(), plans.plan(), plans.parked(), plans.ranges(), stop.getAsBoolean(), null);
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
