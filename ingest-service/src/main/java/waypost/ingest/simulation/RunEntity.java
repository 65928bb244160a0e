package waypost.ingest.simulation;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;
import waypost.ingest.solve.JobEntity;
import waypost.job.run.RunReport;

/** One run of a simulation. Each is a job of its own, so that they spread over the simulators. */
@Entity
@Table(name = "simulation_run")
@DynamicUpdate
public class RunEntity extends JobEntity {
    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    public SimulationEntity simulation;

    public int number;
    public int seed;
    public double progress;

    @JdbcTypeCode(SqlTypes.JSON)
    public @Nullable RunReport report;

    static void create(SimulationEntity simulation, int number, int seed) {
        var run = new RunEntity();
        run.id = UUID.randomUUID();
        run.simulation = simulation;
        run.number = number;
        run.seed = seed;
        run.createdAt = Instant.now();
        run.requeue();
        run.persist();
    }
}
