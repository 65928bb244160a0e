package waypost.ingest.simulation;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import waypost.job.run.CellReadings;
import waypost.job.run.RunJson;

/** A finished run's readings, kept until its simulation ends. */
@Entity
@Table(name = "run_readings")
public class RunReadingsEntity extends PanacheEntityBase {
    @Id
    public UUID runId;

    public String json;

    static void store(UUID runId, CellReadings readings) {
        var stored = new RunReadingsEntity();
        stored.runId = runId;
        stored.json = RunJson.write(readings);
        stored.persistAndFlush();
    }

    static CellReadings read(UUID runId) {
        String json = find("select json from RunReadingsEntity where runId = ?1", runId)
                .project(String.class)
                .singleResult();
        return RunJson.read(json, CellReadings.class);
    }
}
