package waypost.ingest.dataset;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import waypost.ingest.readings.Clock;
import waypost.ingest.readings.Coverage;
import waypost.ingest.readings.Sources;

@Schema(description = "The readings of one upload. Only its name can change")
public record Dataset(
        UUID id,
        UUID corridorId,
        @Schema(examples = "readings.csv") String name,

        @Schema(
                description = "Its dates on the corridor's clock; empty for clock times with no date",
                examples = "[\"2019-04-01\", \"2019-04-02\"]")
        List<String> days,

        @Schema(description = "The start of the hours that it covers", examples = "14:00")
        String from,

        @Schema(
                description = "The end of those hours, exclusive. They run past midnight if it is not after from",
                examples = "19:00")
        String to,

        @Schema(description = "The time that one reading covers", examples = "5")
        double intervalMinutes,

        @Schema(description = "Detectors and stretches", examples = "22")
        int stationCount,

        @Schema(examples = "2640") long readingCount,

        @Schema(description = "Whether the readings count the vehicles")
        boolean hasFlow,

        @Schema(description = "Where its speeds come from") Sources sources,

        @Schema(description = "Whether each day is a simulated run")
        boolean simulated,

        @Schema(description = "A sentence on where its true travel times come from")
        String truth,

        @Schema(description = "Credits and caveats that go wherever it is shown") @Nullable
        String note,

        @Schema(description = "What was assumed, left out or found missing in reading its files")
        List<String> warnings,

        int solveCount,
        int studyCount,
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
                entity.studyCount,
                entity.createdAt);
    }
}
