package waypost.ingest.simulation;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.LockModeType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;
import waypost.ingest.corridor.CorridorEntity;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.scenario.SimulationSettings;
import waypost.ingest.solve.SolveStatus;

/** A request for runs of one scenario. Its row is locked before any of theirs, since the last to end makes the dataset. */
@Entity
@Table(name = "simulation")
@DynamicUpdate
public class SimulationEntity extends PanacheEntityBase {
    @Id
    public UUID id;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    public CorridorEntity corridor;

    public @Nullable UUID datasetId;
    public String name;

    @JdbcTypeCode(SqlTypes.JSON)
    public SimulationSettings settings;

    /** Queued until it ends; its runs tell whether it is running. */
    @Enumerated(EnumType.STRING)
    public SolveStatus status;

    public @Nullable String failure;
    public Instant createdAt;

    static SimulationEntity get(UUID id, LockModeType lock) {
        return SimulationEntity.<SimulationEntity>findByIdOptional(id, lock)
                .orElseThrow(() -> Refusal.notFound("simulation", id));
    }

    List<RunEntity> listRuns() {
        return RunEntity.list("simulation = ?1 order by number", this);
    }
}
