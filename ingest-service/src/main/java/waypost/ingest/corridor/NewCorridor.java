package waypost.ingest.corridor;

import java.time.Instant;
import java.time.ZoneId;
import java.util.UUID;
import java.util.stream.IntStream;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.Chainage;
import waypost.ingest.road.Marker;
import waypost.ingest.road.Survey;

/** A corridor that has been read and checked. */
public record NewCorridor(String name, Chainage chainage, ZoneId zone, Survey survey) {

    /** Stores it, with its markers and cells, in the caller's transaction. */
    public CorridorEntity store() {
        var corridor = new CorridorEntity();
        corridor.id = UUID.randomUUID();
        corridor.name = name;
        corridor.unit = chainage.unit();
        corridor.startMm = chainage.startMm();
        corridor.endMm = chainage.endMm();
        corridor.cellLengthMm = chainage.cellLengthMm();
        corridor.timeZone = zone.getId();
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
        entity.distanceMm = chainage.distanceMm(marker.pileMm());
        entity.geom = Geometries.point(marker.place());
        entity.persist();
    }

    private void storeCell(UUID corridorId, int number) {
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
