package waypost.ingest.dataset;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import waypost.ingest.readings.Clock;
import waypost.ingest.readings.Coverage;
import waypost.ingest.readings.Sources;

/** A dataset as the API shows it. {@code days} is empty for clock times with no date. */
public record Dataset(
        UUID id,
        UUID corridorId,
        String name,
        List<String> days,
        String from,
        String to,
        double intervalMinutes,
        int stationCount,
        long readingCount,
        boolean hasFlow,
        Sources sources,
        boolean simulated,
        String truth,
        @Nullable String note,
        List<String> warnings,
        int solveCount,
        Instant createdAt) {

    static Dataset of(DatasetEntity entity) {
        Coverage coverage = entity.coverage;
        return new Dataset(
                entity.id,
                entity.corridor.id,
                entity.name,
                coverage.days(),
                Clock.format(coverage.fromS()),
                Clock.format(coverage.toS()),
                coverage.intervalS() / 60.0,
                coverage.stationCount(),
                coverage.readingCount(),
                coverage.hasFlow(),
                coverage.sources(),
                coverage.simulated(),
                coverage.truth("interpolated"),
                entity.note,
                entity.warnings,
                entity.solveCount,
                entity.createdAt);
    }
}
