package waypost.ingest.study;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;
import waypost.ingest.dataset.DatasetEntity;
import waypost.ingest.refusal.Refusal;

/** A batch of ordinary solves. It has no state of its own: theirs is its progress, so it survives whatever they do. */
@Entity
@Table(name = "study")
public class StudyEntity extends PanacheEntityBase {
    /** A solve, and the value that it tries. */
    public record Member(UUID solveId, double value, boolean permanent) {}

    @Id
    public UUID id;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    public DatasetEntity dataset;

    public @Nullable UUID fromSolveId;

    @Enumerated(EnumType.STRING)
    public StudyKind kind;

    public @Nullable Double mobilePrice;
    public @Nullable Double permanentPrice;

    @JdbcTypeCode(SqlTypes.JSON)
    public List<Member> members;

    public Instant createdAt;

    static StudyEntity get(UUID id) {
        return StudyEntity.<StudyEntity>findByIdOptional(id).orElseThrow(() -> Refusal.notFound("study", id));
    }
}
