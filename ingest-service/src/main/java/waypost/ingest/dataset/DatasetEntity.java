package waypost.ingest.dataset;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.hibernate.annotations.Formula;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;
import waypost.ingest.corridor.CorridorEntity;
import waypost.ingest.readings.Coverage;
import waypost.ingest.refusal.Refusal;

/** Traffic data for one corridor. Its readings never change; {@link ReadingStore} holds them. */
@Entity
@Table(name = "dataset")
@DynamicUpdate
public class DatasetEntity extends PanacheEntityBase {
    @Id
    public UUID id;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    public CorridorEntity corridor;

    public String name;
    public @Nullable String note;

    @JdbcTypeCode(SqlTypes.JSON)
    public Coverage coverage;

    @JdbcTypeCode(SqlTypes.JSON)
    public List<String> warnings;

    public Instant createdAt;

    /** As in the list of solves, a study's are left out. */
    @Formula("(select count(*) from solve s where s.dataset_id = id and s.study_id is null)")
    public int solveCount;

    @Formula("(select count(*) from study s where s.dataset_id = id)")
    public int studyCount;

    public static DatasetEntity get(UUID id) {
        return DatasetEntity.<DatasetEntity>findByIdOptional(id).orElseThrow(() -> Refusal.notFound("dataset", id));
    }

    /** Where the true travel times come from. */
    public String truth(String method) {
        return note == null ? coverage.truth(method) : note + " " + coverage.truth(method);
    }
}
