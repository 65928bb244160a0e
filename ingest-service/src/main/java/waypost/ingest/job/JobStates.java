package waypost.ingest.job;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.UUID;
import java.util.stream.Stream;
import waypost.core.plan.Plan;
import waypost.core.plan.PlanRules;
import waypost.core.problem.Problem;
import waypost.core.solve.PlanPair;
import waypost.ingest.evaluation.Evaluator;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.solve.ProblemRole;
import waypost.ingest.solve.ProblemStore;
import waypost.ingest.solve.Solve;
import waypost.ingest.solve.SolveEntity;
import waypost.ingest.solve.SolveSettings;
import waypost.ingest.solve.SolveStatus;
import waypost.job.Job;
import waypost.job.Progress;

/** A solve's own part of a job's life: its problem, its plans and its cancel. */
@ApplicationScoped
@Transactional
public class JobStates extends JobLifecycle<SolveEntity> {
    private final ProblemStore problems;
    private final Evaluator evaluator;
    private final Event<SolveEnded> endings;

    JobStates(ProblemStore problems, Evaluator evaluator, Event<SolveEnded> endings) {
        this.endings = endings;
        this.problems = problems;
        this.evaluator = evaluator;
    }

    public void finish(UUID solveId, PlanPair found, boolean stopped) {
        findOpen(solveId).ifPresent(solve -> {
            Problem given = problems.get(solveId, ProblemRole.GIVEN);
            if (Stream.of(found.plan(), found.parked())
                    .anyMatch(
                            plan -> PlanRules.findViolation(given, plan.cells()).isPresent())) {
                fail(
                        solve,
                        "The optimizer returned a plan that breaks the rules. Check that both services are the same version.");
                return;
            }
            solve.advance(found.plan(), found.plan().solveSeconds());
            solve.ranges = found.ranges();
            solve.parkedCells = Arrays.stream(found.parked().cells()[0]).boxed().toList();
            solve.evaluation = evaluator.evaluate(
                    solve, found.plan().cells(), found.parked().cells());
            end(solve, stopped ? SolveStatus.CANCELLED : SolveStatus.DONE);
        });
    }

    /** A queued solve ends at once; a running one when its worker hands in the best plan so far. */
    Solve cancel(UUID solveId) {
        SolveEntity solve = findLocked(solveId).orElseThrow(() -> Refusal.notFound("solve", solveId));
        if (solve.status == SolveStatus.QUEUED) {
            end(solve, SolveStatus.CANCELLED);
        } else if (solve.status == SolveStatus.RUNNING) {
            solve.cancelRequested = true;
        }
        return Solve.of(solve);
    }

    @Override
    protected Class<SolveEntity> type() {
        return SolveEntity.class;
    }

    @Override
    protected String noun() {
        return "Solve";
    }

    @Override
    protected Dispatch dispatchOf(SolveEntity solve) {
        SolveSettings settings = solve.setup.settings();
        return new Dispatch(
                new Job(solve.id, solve.jobToken, settings.solver(), settings.seconds(), settings.seed()),
                solve.studyId == null ? Dispatch.Line.SOLVES : Dispatch.Line.STUDIES);
    }

    @Override
    protected byte[] inputOf(SolveEntity solve) {
        return problems.getGzipped(solve.id, ProblemRole.GIVEN);
    }

    @Override
    protected void note(SolveEntity solve, Progress progress) {
        solve.elapsedS = Math.max(solve.elapsedS, progress.elapsedS());
        Plan best = progress.best();
        if (best != null && (solve.plan == null || best.value() < solve.plan.value())) {
            solve.advance(best, progress.elapsedS());
        }
    }

    @Override
    protected String lostTooOften() {
        return "The optimizer stopped without an answer " + MOST_ATTEMPTS
                + " times. It may be short of memory: try fewer days or longer periods, or have its log checked.";
    }

    @Override
    protected void onEnded(SolveEntity solve) {
        endings.fire(new SolveEnded(
                solve.id, solve.status, Duration.between(solve.createdAt, Instant.now()), solve.failure));
    }
}
