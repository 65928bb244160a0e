package waypost.ingest.solve;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.HexFormat;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The state of a job, be it a solve or a simulated run. This row, not the broker, is the truth about it. */
@MappedSuperclass
public abstract class JobEntity extends PanacheEntityBase {
    private static final SecureRandom RANDOM = new SecureRandom();

    @Id
    public UUID id;

    @Enumerated(EnumType.STRING)
    public SolveStatus status;

    public @Nullable String failure;
    public Instant createdAt;

    public String jobToken;
    /** When the broker confirmed the job; null while the broker may hold no copy of it. */
    public @Nullable Instant publishedAt;

    public int attempts;
    /** How often its worker went while the service, the broker or the database was down too. */
    public int outages;
    /** When a worker last gave a sign of life. */
    public @Nullable Instant heardAt;

    public boolean cancelRequested;

    /** Makes it wait for a new job. The new token voids any job that is still on its way. */
    public void requeue() {
        byte[] token = new byte[24];
        RANDOM.nextBytes(token);
        jobToken = HexFormat.of().formatHex(token);
        status = SolveStatus.QUEUED;
        publishedAt = null;
    }
}
