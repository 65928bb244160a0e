package waypost.ingest.corridor;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Point;

/** Anything named that stands at a pile. */
@Entity
@Table(name = "site")
public class SiteEntity extends PanacheEntityBase {
    @Id
    public UUID id;

    public UUID corridorId;

    @Enumerated(EnumType.STRING)
    public SiteKind kind;

    public String name;
    public long distanceMm;
    public Point geom;

    @Column(name = "offset_m")
    public @Nullable Double offsetM;

    public @Nullable String warning;
}
