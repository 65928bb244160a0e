package waypost.ingest.road;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;

/** A place in WGS84 degrees. All measuring is done on the ellipsoid, in metres. */
public record LonLat(double lon, double lat) {
    public boolean isOnEarth() {
        return Math.abs(lon) <= 180 && Math.abs(lat) <= 90;
    }

    public double metresTo(LonLat other) {
        return geodesicTo(other).s12;
    }

    /** Degrees clockwise from north. */
    double bearingTo(LonLat other) {
        return geodesicTo(other).azi1;
    }

    /** The place that lies {@code share} of the way to the other. */
    LonLat towards(LonLat other, double share) {
        GeodesicData way = geodesicTo(other);
        GeodesicData place = Geodesic.WGS84.Direct(lat, lon, way.azi1, way.s12 * share);
        return new LonLat(place.lon2, place.lat2);
    }

    private GeodesicData geodesicTo(LonLat other) {
        return Geodesic.WGS84.Inverse(lat, lon, other.lat, other.lon);
    }
}
