package waypost.ingest.road;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import net.sf.geographiclib.GeodesicData;
import org.jspecify.annotations.Nullable;

/** A line on the map whose vertices each carry a distance along the road. The distances never fall. */
public final class RoadLine {
    /** Over a piece this short, a straight line on the map and the geodesic agree to a millimetre or so. */
    private static final double LONGEST_PIECE_M = 250;

    private static final double AT_END_M = 0.001;
    private static final int MOST_STEPS = 8;

    /** Where a place falls on the line; the offset is positive to the right of the direction of travel. */
    public record Projection(double distanceM, double offsetM) {}

    private final List<LonLat> vertices;
    private final double[] distancesM;
    private volatile @Nullable LineIndex index;

    public RoadLine(List<LonLat> vertices, double[] distancesM) {
        this.vertices = vertices;
        this.distancesM = distancesM;
    }

    /** The line through these vertices, with its own length on the ground as the distance. */
    public static RoadLine measured(List<LonLat> vertices) {
        double[] distancesM = new double[vertices.size()];
        for (int i = 1; i < distancesM.length; i++) {
            distancesM[i] = distancesM[i - 1] + vertices.get(i - 1).metresTo(vertices.get(i));
        }
        return new RoadLine(vertices, distancesM);
    }

    public List<LonLat> vertices() {
        return vertices;
    }

    public double[] distancesM() {
        return distancesM;
    }

    /** From the first vertex to the last, in degrees clockwise from north. */
    public double bearing() {
        return vertices.get(0).bearingTo(vertices.get(vertices.size() - 1));
    }

    public double endM() {
        return distancesM[distancesM.length - 1];
    }

    public LonLat placeAt(double distanceM) {
        int next = Math.max(1, Math.min(distancesM.length - 1, firstVertexAfter(distanceM)));
        double spanM = distancesM[next] - distancesM[next - 1];
        double share = spanM > 0 ? (distanceM - distancesM[next - 1]) / spanM : 0;
        return vertices.get(next - 1).towards(vertices.get(next), share);
    }

    /** The part between two distances, in short pieces. */
    public RoadLine between(double fromM, double toM) {
        DoubleStream.Builder stopsM = DoubleStream.builder().add(fromM);
        double lastM = fromM;
        for (int i = firstVertexAfter(fromM); lastM < toM; i++) {
            double nextM = i < distancesM.length ? Math.min(toM, distancesM[i]) : toM;
            int pieces = (int) Math.ceil((nextM - lastM) / LONGEST_PIECE_M);
            for (int piece = 1; piece <= pieces; piece++) {
                stopsM.add(piece == pieces ? nextM : lastM + (nextM - lastM) * piece / pieces);
            }
            lastM = nextM;
        }
        double[] partM = stopsM.build().toArray();
        return new RoadLine(Arrays.stream(partM).mapToObj(this::placeAt).toList(), partM);
    }

    /** The nearest point of the line. The index finds the piece on a flat map, and the ellipsoid has the last word. */
    public Projection project(LonLat place) {
        LineIndex pieces = index;
        if (pieces == null) {
            pieces = new LineIndex(vertices);
            index = pieces;
        }
        int found = pieces.nearestPiece(place);
        Projection nearest = projectOnPiece(found, place);
        for (int step = -1; step <= 1; step += 2) {
            for (int i = found + step; i > 0 && i < vertices.size() && Math.abs(i - found) <= MOST_STEPS; i += step) {
                Projection foot = projectOnPiece(i, place);
                if (Math.abs(foot.offsetM) >= Math.abs(nearest.offsetM)) {
                    break;
                }
                nearest = foot;
            }
        }
        return nearest;
    }

    public boolean isNear(LonLat place, double withinM) {
        return place.isOnEarth() && Math.abs(project(place).offsetM) <= withinM;
    }

    /** How far a place lies straight on past the line's end, or before its start if negative; 0 if beside the line. */
    public double overshootM(LonLat place, Projection foot) {
        boolean atStart = foot.distanceM <= distancesM[0] + AT_END_M;
        if (!atStart && foot.distanceM < endM() - AT_END_M) {
            return 0;
        }
        LonLat tip = placeAt(foot.distanceM);
        LonLat inward = placeAt(foot.distanceM + (atStart ? 1 : -1));
        double outM = -tip.metresTo(place) * Math.cos(Math.toRadians(tip.bearingTo(place) - tip.bearingTo(inward)));
        return atStart ? -outM : outM;
    }

    /** The piece that ends at this vertex is laid flat around its start, keeping lengths and bearings. */
    private Projection projectOnPiece(int end, LonLat place) {
        GeodesicData piece = vertices.get(end - 1).geodesicTo(vertices.get(end));
        GeodesicData away = vertices.get(end - 1).geodesicTo(place);
        double angle = Math.toRadians(away.azi1 - piece.azi1);
        double alongM = away.s12 * Math.cos(angle);
        double rightM = away.s12 * Math.sin(angle);
        double footM = Math.max(0, Math.min(piece.s12, alongM));
        double share = piece.s12 > 0 ? footM / piece.s12 : 0;
        return new Projection(
                distancesM[end - 1] + share * (distancesM[end] - distancesM[end - 1]),
                Math.copySign(Math.hypot(alongM - footM, rightM), rightM));
    }

    private int firstVertexAfter(double distanceM) {
        int found = Arrays.binarySearch(distancesM, distanceM);
        return found >= 0 ? found + 1 : -found - 1;
    }
}
