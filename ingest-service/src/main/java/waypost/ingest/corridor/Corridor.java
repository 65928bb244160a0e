package waypost.ingest.corridor;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import waypost.ingest.road.Chainage;
import waypost.ingest.road.Piles;
import waypost.ingest.road.Unit;

@Schema(description = "One direction of one freeway. Only its name, sensors and places can change")
public record Corridor(
        UUID id,
        @Schema(examples = "S12 westbound") String name,

        @Schema(description = "The pile at which traffic enters", examples = "K225+954")
        String start,

        @Schema(description = "The pile at which traffic leaves", examples = "K247+213")
        String end,

        @Schema(description = "What a bare pile counts in") Unit unit,

        @Schema(description = "The places where the count of piles jumps, as the piles rise")
        List<StationEquation> equations,

        @Schema(description = "The clock of its readings and plans", examples = "Asia/Shanghai")
        String timeZone,

        @Schema(description = "The last cell also takes the remainder", examples = "100")
        double cellLengthM,

        @Schema(examples = "212") int cellCount,

        @Schema(description = "By the piles, not by the map", examples = "21259")
        double lengthM,

        @Schema(description = "Credits and caveats that go wherever it is shown") @Nullable
        String note,

        @Schema(description = "What was assumed or dropped in reading its files")
        List<String> warnings,

        int datasetCount,

        @Schema(description = "Over all its datasets, without those of studies")
        int solveCount,

        int studyCount,
        Instant createdAt) {

    static Corridor of(CorridorEntity entity) {
        Chainage chainage = entity.chainage();
        return new Corridor(
                entity.id,
                entity.name,
                chainage.label(0),
                chainage.label(chainage.lengthMm()),
                entity.unit,
                chainage.equations().list().stream()
                        .map(equation -> new StationEquation(
                                Piles.format(equation.backMm(), entity.unit),
                                Piles.format(equation.aheadMm(), entity.unit)))
                        .toList(),
                entity.timeZone,
                chainage.cellLengthMm() / 1000.0,
                chainage.cellCount(),
                chainage.lengthMm() / 1000.0,
                entity.note,
                entity.warnings,
                entity.datasetCount,
                entity.solveCount,
                entity.studyCount,
                entity.createdAt);
    }
}
