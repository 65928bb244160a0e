package waypost.ingest.road;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** A line on the map whose vertices each carry a distance along the road. The distances never fall. */
public record RoadLine(List<LonLat> vertices, double[] distancesM) {
    /** Over a piece this short, a straight line on the map and the geodesic agree to a millimetre or so. */
    private static final double LONGEST_PIECE_M = 250;

    /** Where a place falls on the line; the offset is positive to the right of the direction of travel. */
    public record Projection(double distanceM, double offsetM) {}

    /** The line through these vertices, with its own length on the ground as the distance. */
    static RoadLine measured(List<LonLat> vertices) {
        double[] distancesM = new double[vertices.size()];
        for (int i = 1; i < distancesM.length; i++) {
            distancesM[i] = distancesM[i - 1] + vertices.get(i - 1).metresTo(vertices.get(i));
        }
        return new RoadLine(vertices, distancesM);
    }

    double endM() {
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

    /** The nearest point of the line. Each piece is laid flat around its first vertex, keeping lengths and bearings. */
    public Projection project(LonLat place) {
        var nearest = new Projection(0, Double.POSITIVE_INFINITY);
        for (int i = 1; i < vertices.size(); i++) {
            LonLat from = vertices.get(i - 1);
            if (cannotBeNearer(place, from, vertices.get(i), Math.abs(nearest.offsetM()))) {
                continue;
            }
            double pieceM = from.metresTo(vertices.get(i));
            double awayM = from.metresTo(place);
            double angle = Math.toRadians(from.bearingTo(place) - from.bearingTo(vertices.get(i)));
            double alongM = awayM * Math.cos(angle);
            double rightM = awayM * Math.sin(angle);
            double footM = Math.max(0, Math.min(pieceM, alongM));
            double offsetM = Math.copySign(Math.hypot(alongM - footM, rightM), rightM);
            if (Math.abs(offsetM) < Math.abs(nearest.offsetM())) {
                double share = pieceM > 0 ? footM / pieceM : 0;
                nearest = new Projection(distancesM[i - 1] + share * (distancesM[i] - distancesM[i - 1]), offsetM);
            }
        }
        return nearest;
    }

    /** Spares the geodesics for a piece that is too far north or south; a degree of latitude is over 110 km. */
    private static boolean cannotBeNearer(LonLat place, LonLat from, LonLat to, double nearestM) {
        double degrees =
                Math.max(Math.min(from.lat(), to.lat()) - place.lat(), place.lat() - Math.max(from.lat(), to.lat()));
        return degrees * 110_000 > nearestM + LONGEST_PIECE_M;
    }

    private int firstVertexAfter(double distanceM) {
        int found = Arrays.binarySearch(distancesM, distanceM);
        return found >= 0 ? found + 1 : -found - 1;
    }
}
