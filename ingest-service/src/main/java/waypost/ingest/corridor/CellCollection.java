package waypost.ingest.corridor;

import java.util.List;
import java.util.stream.Stream;
import waypost.ingest.road.Chainage;

/** A corridor's cells as GeoJSON, each drawn in the direction of travel. */
public record CellCollection(String type, List<CellFeature> features) {
    public record CellFeature(String type, CellLine geometry, CellProperties properties) {}

    public record CellLine(String type, double[][] coordinates) {}

    /** {@code pile}, {@code lon} and {@code lat} are the midpoint's, where a sensor stands. */
    public record CellProperties(int cell, String pile, double fromM, double toM, double lon, double lat) {}

    static CellCollection of(CorridorEntity corridor) {
        Chainage chainage = corridor.chainage();
        List<CellEntity> cells = CellEntity.list("corridorId = ?1 order by number", corridor.id);
        return new CellCollection(
                "FeatureCollection",
                cells.stream().map(cell -> feature(chainage, cell)).toList());
    }

    private static CellFeature feature(Chainage chainage, CellEntity cell) {
        double[][] coordinates = Stream.of(cell.geom.getCoordinates())
                .map(vertex -> new double[] {vertex.x, vertex.y})
                .toArray(double[][]::new);
        return new CellFeature(
                "Feature",
                new CellLine("LineString", coordinates),
                new CellProperties(
                        cell.number,
                        chainage.label(chainage.midpointMm(cell.number)),
                        chainage.cellFromMm(cell.number) / 1000.0,
                        chainage.cellToMm(cell.number) / 1000.0,
                        cell.midpoint.getX(),
                        cell.midpoint.getY()));
    }
}
