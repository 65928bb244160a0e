package waypost.ingest.corridor;

import java.time.Instant;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.Chainage;
import waypost.ingest.survey.Marker;
import waypost.ingest.survey.Survey;

/** A corridor that has been read and checked. */
public record NewCorridor(String name, Survey survey) {

    /** Stores it, with its markers and cells, in the caller's transaction. */
    public CorridorEntity store() {
        Chainage chainage = survey.chainage();
        var corridor = new CorridorEntity();
        corridor.id = UUID.randomUUID();
        corridor.name = name;
        corridor.unit = chainage.unit();
        corridor.startMm = chainage.startMm();
        corridor.endMm = chainage.endMm();
        corridor.cellLengthMm = chainage.cellLengthMm();
        corridor.equationsMm = chainage.equations().list().stream()
                .flatMapToLong(equation -> LongStream.of(equation.backMm(), equation.aheadMm()))
                .toArray();
        corridor.timeZone = survey.zone().getId();
        corridor.centreline = Geometries.line(survey.line());
        corridor.vertexDistancesM = survey.line().distancesM();
        corridor.warnings = survey.warnings();
        corridor.createdAt = Instant.now();
        corridor.persist();
        survey.markers().forEach(marker -> storeMarker(corridor.id, marker));
        IntStream.rangeClosed(1, chainage.cellCount()).forEach(number -> storeCell(corridor.id, number));
        return corridor;
    }

    private void storeMarker(UUID corridorId, Marker marker) {
        var entity = new MarkerEntity();
        entity.id = UUID.randomUUID();
        entity.corridorId = corridorId;
        entity.label = Words.oneLine(marker.label());
        entity.distanceMm = survey.chainage().distanceOfRunMm(marker.runMm());
        entity.geom = Geometries.point(marker.place());
        entity.persist();
    }

    private void storeCell(UUID corridorId, int number) {
        Chainage chainage = survey.chainage();
        var cell = new CellEntity();
        cell.id = UUID.randomUUID();
        cell.corridorId = corridorId;
        cell.number = number;
        cell.geom = Geometries.line(
                survey.line().between(chainage.cellFromMm(number) / 1000.0, chainage.cellToMm(number) / 1000.0));
        cell.midpoint = Geometries.point(survey.line().placeAt(chainage.midpointMm(number) / 1000.0));
        cell.persist();
    }
}
