package waypost.ingest.job;

import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.logging.Log;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import waypost.ingest.refusal.Words;
import waypost.ingest.solve.JobEntity;
import waypost.ingest.solve.SolveStatus;
import waypost.job.Progress;

/** Moves one kind of job through its states. Any message may come twice or late, so each step first checks that it still applies. */
@Transactional
public abstract class JobLifecycle<J extends JobEntity> {
    protected static final int MOST_ATTEMPTS = 3;
    /** Ends a job that takes the whole machine down with it each time. */
    private static final int MOST_FREE_OUTAGES = 10;
    /** A worker reports every second. */
    private static final Duration LONGEST_SILENCE = Duration.ofSeconds(45);
    /** The longest silence once the broker has offered a running job again, as it does when the worker is gone. */
    private static final Duration SILENCE_IN_DOUBT = Duration.ofSeconds(4);
    /** Leaves a new job to the request that made it. */
    private static final Duration FIRST_SENDING = Duration.ofSeconds(5);
    /** A confirmed job is lost only with the broker's disk, and a second copy does no harm but to the queue's length. */
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(10);

    protected abstract Class<J> type();

    /** What the log calls such a job. */
    protected abstract String noun();

    protected abstract Dispatch dispatchOf(J job);

    /** What a worker gets for its claim. */
    protected abstract byte[] inputOf(J job);

    protected abstract void note(J job, Progress progress);

    /** Why a job failed that has lost a worker at each of its attempts. */
    protected abstract String lostTooOften();

    protected abstract void onEnded(J job);

    /** Every change of state takes this lock, so that replicas and repeated messages cannot cross. */
    protected Optional<J> findLocked(UUID id) {
        return Optional.ofNullable(Panache.getEntityManager().find(type(), id, LockModeType.PESSIMISTIC_WRITE));
    }

    public Optional<Dispatch> findWaiting(UUID id) {
        return Optional.ofNullable(Panache.getEntityManager().find(type(), id))
                .filter(job -> job.status == SolveStatus.QUEUED)
                .map(this::dispatchOf);
    }

    public void notePublished(UUID id, String token) {
        Panache.executeUpdate(
                "update " + type().getSimpleName() + " set publishedAt = ?1 where id = ?2 and jobToken = ?3",
                Instant.now(),
                id,
                token);
    }

    /** Counts a worker's attempt and gives it the job's input, unless the job is void or taken. */
    public Optional<byte[]> claim(UUID id, String token) {
        return findOpen(id, token).flatMap(job -> {
            if (job.status == SolveStatus.RUNNING) {
                // Its worker died, or only lost the broker, or this is a spare copy. The watchdog hears which.
                job.publishedAt = null;
                return Optional.empty();
            }
            job.status = SolveStatus.RUNNING;
            job.attempts++;
            job.heardAt = Instant.now();
            job.publishedAt = job.heardAt;
            Log.infof("%s %s: attempt %d begins", noun(), id, job.attempts);
            return Optional.of(inputOf(job));
        });
    }

    /** Lets a stopping worker's job wait for the next, at no cost to its attempts. Tells whether it was running. */
    public boolean handBack(UUID id, String token) {
        Optional<J> running = findOpen(id, token).filter(job -> job.status == SolveStatus.RUNNING);
        running.ifPresent(job -> {
            Log.infof("%s %s: handed back", noun(), id);
            job.attempts--;
            if (mayTryAgain(job)) {
                job.status = SolveStatus.QUEUED;
            }
        });
        return running.isPresent();
    }

    /** Notes a worker's progress, and tells whether it should go on. */
    public boolean advance(Progress progress) {
        Optional<J> open = findOpen(progress.jobId());
        open.ifPresent(job -> {
            job.heardAt = Instant.now();
            note(job, progress);
        });
        return open.filter(job -> !job.cancelRequested).isPresent();
    }

    public void reportFailure(UUID id, String reason) {
        findOpen(id).ifPresent(job -> fail(job, reason));
    }

    /** The running jobs that {@link #reclaim} may have to take back. */
    public List<UUID> listSilent(Instant now) {
        return listIds("status = ?1 and heardAt < ?2", SolveStatus.RUNNING, now.minus(SILENCE_IN_DOUBT));
    }

    /** The waiting jobs of which the broker may hold no copy. */
    public List<UUID> listMissing(Instant now) {
        return listIds(
                "status = ?1 and ((publishedAt is null and createdAt < ?2) or publishedAt < ?3)",
                SolveStatus.QUEUED,
                now.minus(FIRST_SENDING),
                now.minus(LONGEST_WAIT));
    }

    /** Queues a job again whose worker has been silent for too long, counting only from {@code hearingSince}. */
    public void reclaim(UUID id, Instant hearingSince, Instant now) {
        findOpen(id).filter(job -> job.status == SolveStatus.RUNNING).ifPresent(job -> {
            Instant heardAt = Objects.requireNonNullElse(job.heardAt, Instant.EPOCH);
            Instant silentSince = now.minus(job.publishedAt == null ? SILENCE_IN_DOUBT : LONGEST_SILENCE);
            if (heardAt.isAfter(silentSince) || hearingSince.isAfter(silentSince)) {
                return;
            }
            // A worker that went while more of Waypost was down is no evidence against its job.
            if (heardAt.isBefore(hearingSince) && ++job.outages <= MOST_FREE_OUTAGES) {
                job.attempts--;
            }
            Log.warnf("%s %s: its worker is gone; %d of %d attempts are used", noun(), id, job.attempts, MOST_ATTEMPTS);
            if (mayTryAgain(job)) {
                job.requeue();
            }
        });
    }

    protected void fail(J job, String reason) {
        job.failure = Words.oneLine(reason);
        end(job, SolveStatus.FAILED);
    }

    protected void end(J job, SolveStatus status) {
        job.status = status;
        onEnded(job);
    }

    protected Optional<J> findOpen(UUID id) {
        return findLocked(id).filter(job -> !job.status.hasEnded());
    }

    private Optional<J> findOpen(UUID id, String token) {
        return findOpen(id)
                .filter(job -> MessageDigest.isEqual(
                        job.jobToken.getBytes(StandardCharsets.UTF_8), token.getBytes(StandardCharsets.UTF_8)));
    }

    /** Ends a job that must not be tried again. */
    private boolean mayTryAgain(J job) {
        if (job.cancelRequested) {
            end(job, SolveStatus.CANCELLED);
        } else if (job.attempts >= MOST_ATTEMPTS) {
            fail(job, lostTooOften());
        }
        return !job.status.hasEnded();
    }

    private List<UUID> listIds(String condition, Object... values) {
        var query = Panache.getEntityManager()
                .createQuery(
                        "select id from " + type().getSimpleName() + " where " + condition + " order by createdAt",
                        UUID.class);
        for (int i = 0; i < values.length; i++) {
            query.setParameter(i + 1, values[i]);
        }
        return query.getResultList();
    }
}
