package waypost.ingest.traffic;

import waypost.ingest.road.LonLat;
import waypost.ingest.road.RoadLine;

/** Finds where on the corridor a vehicle's coordinates lie. */
public final class RoadMatcher {
    /** A carriageway's width, the error of GPS, and that of a road drawn straight between its markers. */
    public static final double FARTHEST_M = 75;

    private final RoadLine line;

    public RoadMatcher(RoadLine line) {
        this.line = line;
    }

    /** The distance from the corridor's start, which may lie a little beyond an end; NaN for a place off the road. */
    public double distanceMm(double lon, double lat) {
        var place = new LonLat(lon, lat);
        if (!place.isOnEarth()) {
            return Double.NaN;
        }
        RoadLine.Projection foot = line.project(place);
        double endM = line.endM();
        double awayM = Math.abs(foot.offsetM());
        if (awayM > FARTHEST_M) {
            return Double.NaN;
        }
        return 1000 * (foot.distanceM() <= 0 ? -awayM : foot.distanceM() >= endM ? endM + awayM : foot.distanceM());
    }
}
