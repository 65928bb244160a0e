package waypost.ingest.corridor;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import waypost.ingest.road.Chainage;

@Schema(description = "A corridor's cells as GeoJSON, in the direction of travel")
public record CellCollection(
        @Schema(enumeration = "FeatureCollection") String type, List<CellFeature> features) {
    @Schema(description = "A cell as a GeoJSON feature")
    public record CellFeature(
            @Schema(enumeration = "Feature") String type, CellLine geometry, CellProperties properties) {}

    @Schema(description = "A cell's line, drawn in the direction of travel")
    public record CellLine(
            @Schema(enumeration = "LineString") String type,

            @Schema(description = "Pairs of longitude and latitude")
            double[][] coordinates) {}

    @Schema(description = "A cell. Its pile, lon and lat are the midpoint's, where a sensor stands")
    public record CellProperties(
            @Schema(description = "Its number, from 1", examples = "2")
            int cell,

            @Schema(examples = "K226+104") String pile,

            @Schema(description = "Where it begins, from the corridor's start", examples = "100")
            double fromM,

            @Schema(description = "Where it ends", examples = "200")
            double toM,

            @Schema(description = "WGS84 degrees east", examples = "116.1895")
            double lon,

            @Schema(description = "WGS84 degrees north", examples = "32.6959")
            double lat) {}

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
