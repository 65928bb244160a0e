package waypost.ingest.road;

import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import waypost.ingest.refusal.Words;
import waypost.ingest.table.Column;
import waypost.ingest.table.Row;

/** A place in WGS84 degrees. All measuring is done on the ellipsoid, in metres. */
public record LonLat(double lon, double lat) {
    public static final String SWAPPED = "Longitude and latitude look swapped: swap them back.";

    static LonLat read(Row row, Column lon, Column lat) {
        var place = new LonLat(row.decimal(lon), row.decimal(lat));
        if (!place.isOnEarth()) {
            throw row.refuse(Math.abs(place.lat) > 90 ? lat : lon, "is out of range. " + place.remedy());
        }
        return place;
    }

    public LonLat swapped() {
        return new LonLat(lat, lon);
    }

    /** To a tenth of a metre, for messages. */
    public String describe() {
        return Words.number(Math.rint(lon * 1e6) / 1e6) + ", " + Words.number(Math.rint(lat * 1e6) / 1e6);
    }

    /** What to do about a place that is not on Earth. */
    String remedy() {
        return swapped().isOnEarth() ? SWAPPED : "Give longitude and latitude in degrees.";
    }

    public boolean isOnEarth() {
        return Math.abs(lon) <= 180 && Math.abs(lat) <= 90;
    }

    public double metresTo(LonLat other) {
        return geodesicTo(other).s12;
    }

    /** Degrees clockwise from north. */
    public double bearingTo(LonLat other) {
        return geodesicTo(other).azi1;
    }

    /** The place that lies {@code share} of the way to the other. */
    LonLat towards(LonLat other, double share) {
        GeodesicData way = geodesicTo(other);
        GeodesicData place = Geodesic.WGS84.Direct(lat, lon, way.azi1, way.s12 * share);
        return new LonLat(place.lon2, place.lat2);
    }

    GeodesicData geodesicTo(LonLat other) {
        return Geodesic.WGS84.Inverse(lat, lon, other.lat, other.lon);
    }
}
