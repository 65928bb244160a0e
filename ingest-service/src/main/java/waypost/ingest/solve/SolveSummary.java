package waypost.ingest.solve;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A solve in a list")
public record SolveSummary(
        UUID id,
        String name,
        UUID corridorId,
        UUID datasetId,
        String datasetName,
        SolveStatus status,
        int mobileSensors,
        @Nullable Double errorSPerPeriod,
        @Nullable UUID adjustedFromId,
        Instant createdAt) {

    /** Newest first, without those of studies. It leaves the plans in the database: they can be large. */
    static List<SolveSummary> list(@Nullable UUID corridorId) {
        return SolveEntity.getEntityManager()
                .createQuery("""
                        select s.id, s.name, d.corridor.id, d.id, d.name, s.status,
                            cast(sql('(? #>> ''{settings,mobileSensors}'')', s.setup) as Integer),
                            cast(sql('(? ->> ''errorSPerPeriod'')', s.evaluation) as Double),
                            s.adjustedFromId, s.createdAt
                        from SolveEntity s join s.dataset d
                        where s.studyId is null and (:all = true or d.corridor.id = :corridorId)
                        order by s.createdAt desc
                        """, SolveSummary.class)
                .setParameter("all", corridorId == null)
                .setParameter("corridorId", corridorId)
                .getResultList();
    }
}
