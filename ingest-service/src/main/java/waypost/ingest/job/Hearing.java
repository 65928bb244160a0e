package waypost.ingest.job;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/**
 * Whether this replica would hear a worker. It sends itself a heartbeat every second, the way that theirs come: through
 * the broker and the database. While those echoes stay away, a worker's silence proves nothing.
 */
@Singleton
final class Hearing {
    /** Stands in an echo for the job's id. */
    static final UUID ECHO = new UUID(0, 0);

    private static final Duration LONGEST_GAP = Duration.ofSeconds(3);

    private Instant firstEchoAt = Instant.EPOCH;
    private Instant lastEchoAt = Instant.EPOCH;

    synchronized void noteEcho(Instant now) {
        firstEchoAt = since(now).orElse(now);
        lastEchoAt = now;
    }

    /** Since when it has been hearing without a break, if it does now. */
    synchronized Optional<Instant> since(Instant now) {
        return lastEchoAt.plus(LONGEST_GAP).isBefore(now) ? Optional.empty() : Optional.of(firstEchoAt);
    }
}
