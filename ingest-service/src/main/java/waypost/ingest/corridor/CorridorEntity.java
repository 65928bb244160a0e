package waypost.ingest.corridor;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.hibernate.annotations.DynamicUpdate;
import org.hibernate.annotations.Formula;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineString;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.road.Chainage;
import waypost.ingest.road.Equations;
import waypost.ingest.road.RoadLine;
import waypost.ingest.road.Unit;

/** One direction of one freeway. Its piles, cells and line never change once it is made. */
@Entity
@Table(name = "corridor")
@DynamicUpdate
public class CorridorEntity extends PanacheEntityBase {
    @Id
    public UUID id;

    public String name;

    @Enumerated(EnumType.STRING)
    public Unit unit;

    public long startMm;
    public long endMm;
    public long cellLengthMm;

    /** The back and the ahead pile of each station equation, in turn. */
    @Column(name = "equations_mm")
    public long[] equationsMm;

    public String timeZone;
    public LineString centreline;

    @Column(name = "vertex_distances_m")
    public double[] vertexDistancesM;

    public @Nullable String note;

    @JdbcTypeCode(SqlTypes.JSON)
    public List<String> warnings;

    public Instant createdAt;

    @Formula("(select count(*) from dataset d where d.corridor_id = id)")
    public int datasetCount;

    /** As in the list of solves, a study's are left out. */
    @Formula("(select count(*) from solve s join dataset d on d.id = s.dataset_id"
            + " where d.corridor_id = id and s.study_id is null)")
    public int solveCount;

    @Formula("(select count(*) from study s join dataset d on d.id = s.dataset_id where d.corridor_id = id)")
    public int studyCount;

    public static CorridorEntity get(UUID id) {
        return CorridorEntity.<CorridorEntity>findByIdOptional(id).orElseThrow(() -> Refusal.notFound("corridor", id));
    }

    public Chainage chainage() {
        List<Equations.Equation> equations = IntStream.range(0, equationsMm.length / 2)
                .mapToObj(i -> new Equations.Equation(equationsMm[2 * i], equationsMm[2 * i + 1]))
                .toList();
        return new Chainage(startMm, endMm, cellLengthMm, unit, new Equations(equations));
    }

    public RoadLine line() {
        return new RoadLine(Geometries.places(centreline), vertexDistancesM);
    }

    public ZoneId zone() {
        return ZoneId.of(timeZone);
    }
}
