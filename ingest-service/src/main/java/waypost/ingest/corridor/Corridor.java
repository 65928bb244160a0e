package waypost.ingest.corridor;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import waypost.ingest.road.Chainage;
import waypost.ingest.road.Piles;
import waypost.ingest.road.Unit;

/** A corridor as the API shows it. {@code note} holds credits and caveats that go wherever it is shown. */
public record Corridor(
        UUID id,
        String name,
        String start,
        String end,
        Unit unit,
        List<StationEquation> equations,
        String timeZone,
        double cellLengthM,
        int cellCount,
        double lengthM,
        @Nullable String note,
        List<String> warnings,
        int datasetCount,
        int solveCount,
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
                entity.createdAt);
    }
}
