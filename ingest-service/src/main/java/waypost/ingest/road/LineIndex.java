package waypost.ingest.road;

import java.util.List;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.ItemBoundable;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the piece of a line that is about the nearest to a place, on a flat map of the line's surroundings. */
final class LineIndex {
    private static final int NODE_CAPACITY = 4;

    private final double originLon;
    private final double lonScale;
    private final Coordinate[] points;
    private final STRtree pieces = new STRtree(NODE_CAPACITY);

    LineIndex(List<LonLat> vertices) {
        LonLat middle = vertices.get(vertices.size() / 2);
        originLon = middle.lon();
        lonScale = Math.cos(Math.toRadians(middle.lat()));
        points = vertices.stream().map(this::flat).toArray(Coordinate[]::new);
        for (int i = 1; i < points.length; i++) {
            pieces.insert(new Envelope(points[i - 1], points[i]), i);
        }
        pieces.build();
    }

    /** The number of the vertex at which that piece ends. */
    int nearestPiece(LonLat place) {
        Coordinate point = flat(place);
        return (Integer) pieces.nearestNeighbour(new Envelope(point), point, (piece, unused) -> distance(point, piece));
    }

    private double distance(Coordinate point, ItemBoundable piece) {
        int end = (Integer) piece.getItem();
        return Distance.pointToSegment(point, points[end - 1], points[end]);
    }

    private Coordinate flat(LonLat place) {
        return new Coordinate(Math.IEEEremainder(place.lon() - originLon, 360) * lonScale, place.lat());
    }
}
