package waypost.ingest.corridor;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.locationtech.jts.geom.Point;

@Entity
@Table(name = "marker")
public class MarkerEntity extends PanacheEntityBase {
    @Id
    public UUID id;

    public UUID corridorId;
    public String label;
    public long distanceMm;
    public Point geom;
}
