package waypost.ingest.job;

import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import waypost.core.plan.Plan;
import waypost.core.plan.PlanRules;
import waypost.core.problem.Problem;
import waypost.core.solve.PlanPair;
import waypost.ingest.evaluation.Evaluator;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.ingest.solve.ProblemRole;
import waypost.ingest.solve.ProblemStore;
import waypost.ingest.solve.Solve;
import waypost.ingest.solve.SolveEntity;
import waypost.ingest.solve.SolveStatus;
import waypost.job.Progress;

/** Moves a solve through its states. Any message may come twice or late, so each step first checks that it still applies. */
@ApplicationScoped
@Transactional
public class JobStates {
    static final int MOST_ATTEMPTS = 3;

    private final ProblemStore problems;
    private final Evaluator evaluator;
    private final Event<SolveEnded> endings;

    JobStates(ProblemStore problems, Evaluator evaluator, Event<SolveEnded> endings) {
        this.endings = endings;
        this.problems = problems;
        this.evaluator = evaluator;
    }

    /** Counts a worker's attempt and gives it the gzipped problem, unless the job is void. */
    Optional<byte[]> claim(UUID solveId, String token) {
        return findOpen(solveId)
                .filter(solve -> MessageDigest.isEqual(
                        solve.jobToken.getBytes(StandardCharsets.UTF_8), token.getBytes(StandardCharsets.UTF_8)))
                .filter(this::mayTryAgain)
                .map(solve -> {
                    solve.status = SolveStatus.RUNNING;
                    solve.attempts++;
                    Log.infof("Solve %s: attempt %d begins", solveId, solve.attempts);
                    solve.heardAt = Instant.now();
                    return problems.getGzipped(solveId, ProblemRole.GIVEN);
                });
    }

    /** Notes a worker's progress, and tells whether it should go on. */
    boolean advance(Progress progress) {
        Optional<SolveEntity> open = findOpen(progress.solveId());
        open.ifPresent(solve -> {
            solve.heardAt = Instant.now();
            solve.elapsedS = Math.max(solve.elapsedS, progress.elapsedS());
            Plan best = progress.best();
            if (best != null && (solve.plan == null || best.objective() < solve.plan.objective())) {
                solve.advance(best, progress.elapsedS());
            }
        });
        return open.filter(solve -> !solve.cancelRequested).isPresent();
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
            solve.evaluation = evaluator.evaluate(
                    solve, found.plan().cells(), found.parked().cells());
            end(solve, stopped ? SolveStatus.CANCELLED : SolveStatus.DONE);
        });
    }

    void reportFailure(UUID solveId, String reason) {
        findOpen(solveId).ifPresent(solve -> fail(solve, reason));
    }

    /** A queued solve ends at once; a running one when its worker hands in the best plan so far. */
    Solve cancel(UUID solveId) {
        SolveEntity solve = SolveEntity.findLocked(solveId).orElseThrow(() -> Refusal.notFound("solve", solveId));
        if (solve.status == SolveStatus.QUEUED) {
            end(solve, SolveStatus.CANCELLED);
        } else if (solve.status == SolveStatus.RUNNING) {
            solve.cancelRequested = true;
        }
        return Solve.of(solve);
    }

    /** Queues a solve again whose worker has said nothing since {@code silentSince}. */
    void reclaim(UUID solveId, Instant silentSince) {
        findOpen(solveId)
                .filter(solve -> solve.status == SolveStatus.RUNNING
                        && solve.heardAt != null
                        && solve.heardAt.isBefore(silentSince))
                .filter(this::mayTryAgain)
                .ifPresent(SolveEntity::requeue);
    }

    /** Ends a solve that must not be tried again. */
    private boolean mayTryAgain(SolveEntity solve) {
        if (solve.cancelRequested) {
            end(solve, SolveStatus.CANCELLED);
        } else if (solve.attempts >= MOST_ATTEMPTS) {
            fail(
                    solve,
                    "The optimizer stopped without an answer " + MOST_ATTEMPTS
                            + " times. It may be short of memory: try fewer days or longer periods, or have its log checked.");
        }
        return !solve.status.hasEnded();
    }

    private void fail(SolveEntity solve, String reason) {
        solve.failure = Words.oneLine(reason);
        end(solve, SolveStatus.FAILED);
    }

    private void end(SolveEntity solve, SolveStatus status) {
        solve.status = status;
        endings.fire(new SolveEnded(solve.id, status, Duration.between(solve.createdAt, Instant.now()), solve.failure));
    }

    private static Optional<SolveEntity> findOpen(UUID solveId) {
        return SolveEntity.findLocked(solveId).filter(solve -> !solve.status.hasEnded());
    }
}
