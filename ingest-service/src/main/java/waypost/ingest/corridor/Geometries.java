package waypost.ingest.corridor;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.PrecisionModel;
import waypost.ingest.road.LonLat;
import waypost.ingest.road.RoadLine;

/** Converts between the road's plain places and the geometry that PostGIS stores. */
final class Geometries {
    private static final GeometryFactory WGS84 = new GeometryFactory(new PrecisionModel(), 4326);

    private Geometries() {}

    static Point point(LonLat place) {
        return WGS84.createPoint(coordinate(place));
    }

    static LineString line(RoadLine line) {
        return WGS84.createLineString(
                line.vertices().stream().map(Geometries::coordinate).toArray(Coordinate[]::new));
    }

    static List<LonLat> places(LineString line) {
        return Stream.of(line.getCoordinates())
                .map(vertex -> new LonLat(vertex.x, vertex.y))
                .toList();
    }

    private static Coordinate coordinate(LonLat place) {
        return new Coordinate(place.lon(), place.lat());
    }
}
