package waypost.ingest.job;

import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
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
    /** Ends a job that takes the whole machine down with it each time. */
    static final int MOST_FREE_OUTAGES = 10;
    /** A worker reports every second. */
    static final Duration LONGEST_SILENCE = Duration.ofSeconds(45);
    /** The longest silence once the broker has offered a running job again, as it does when the worker is gone. */
    static final Duration SILENCE_IN_DOUBT = Duration.ofSeconds(4);

    private final ProblemStore problems;
    private final Evaluator evaluator;
    private final Event<SolveEnded> endings;

    JobStates(ProblemStore problems, Evaluator evaluator, Event<SolveEnded> endings) {
        this.endings = endings;
        this.problems = problems;
        this.evaluator = evaluator;
    }

    /** Counts a worker's attempt and gives it the gzipped problem, unless the job is void or taken. */
    Optional<byte[]> claim(UUID solveId, String token) {
        return findOpen(solveId, token).flatMap(solve -> {
            if (solve.status == SolveStatus.RUNNING) {
                // Its worker died, or only lost the broker, or this is a spare copy. The watchdog hears which.
                solve.publishedAt = null;
                return Optional.empty();
            }
            solve.status = SolveStatus.RUNNING;
            solve.attempts++;
            solve.heardAt = Instant.now();
            solve.publishedAt = solve.heardAt;
            Log.infof("Solve %s: attempt %d begins", solveId, solve.attempts);
            return Optional.of(problems.getGzipped(solveId, ProblemRole.GIVEN));
        });
    }

    /** Lets a stopping worker's job wait for the next, at no cost to its attempts. Tells whether it was running. */
    boolean handBack(UUID solveId, String token) {
        Optional<SolveEntity> running = findOpen(solveId, token).filter(solve -> solve.status == SolveStatus.RUNNING);
        running.ifPresent(solve -> {
            Log.infof("Solve %s: handed back", solveId);
            solve.attempts--;
            if (mayTryAgain(solve)) {
                solve.status = SolveStatus.QUEUED;
            }
        });
        return running.isPresent();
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

    /** Queues a solve again whose worker has been silent for too long, counting only from {@code hearingSince}. */
    void reclaim(UUID solveId, Instant hearingSince, Instant now) {
        findOpen(solveId).filter(solve -> solve.status == SolveStatus.RUNNING).ifPresent(solve -> {
            Instant heardAt = Objects.requireNonNullElse(solve.heardAt, Instant.EPOCH);
            Instant silentSince = now.minus(solve.publishedAt == null ? SILENCE_IN_DOUBT : LONGEST_SILENCE);
            if (heardAt.isAfter(silentSince) || hearingSince.isAfter(silentSince)) {
                return;
            }
            // A worker that went while more of Waypost was down is no evidence against its job.
            if (heardAt.isBefore(hearingSince) && ++solve.outages <= MOST_FREE_OUTAGES) {
                solve.attempts--;
            }
            Log.warnf(
                    "Solve %s: its worker is gone; %d of %d attempts are used", solveId, solve.attempts, MOST_ATTEMPTS);
            if (mayTryAgain(solve)) {
                solve.requeue();
            }
        });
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

    private static Optional<SolveEntity> findOpen(UUID solveId, String token) {
        return findOpen(solveId)
                .filter(solve -> MessageDigest.isEqual(
                        solve.jobToken.getBytes(StandardCharsets.UTF_8), token.getBytes(StandardCharsets.UTF_8)));
    }

    private static Optional<SolveEntity> findOpen(UUID solveId) {
        return SolveEntity.findLocked(solveId).filter(solve -> !solve.status.hasEnded());
    }
}
