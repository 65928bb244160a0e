package waypost.ingest.road;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;

/** The coordinate system of a planner's file. */
public final class Crs {
    public static final Crs WGS84 = new Crs("EPSG:4326", null);
    private static final Pattern EPSG_CODE = Pattern.compile("(?i)(?:EPSG\\s*:?\\s*)?(\\d{4,6})");

    private final String name;
    private final @Nullable CoordinateTransform toWgs84;

    private Crs(String name, @Nullable CoordinateTransform toWgs84) {
        this.name = name;
        this.toWgs84 = toWgs84;
    }

    public static Crs named(String text) {
        Matcher code = EPSG_CODE.matcher(text);
        if (!code.matches()) {
            throw unknown(text);
        }
        try {
            var systems = new CRSFactory();
            String name = "EPSG:" + code.group(1);
            return new Crs(
                    name,
                    new CoordinateTransformFactory()
                            .createTransform(systems.createFromName(name), systems.createFromName(WGS84.name)));
        } catch (Proj4jException | IllegalStateException e) {
            throw unknown(text);
        }
    }

    boolean isStated() {
        return toWgs84 != null;
    }

    boolean isInDegrees() {
        return toWgs84 == null || toWgs84.getSourceCRS().isGeographic();
    }

    /** The place, unless the coordinates are impossible in this system. */
    Optional<LonLat> place(double x, double y) {
        try {
            var given = new ProjCoordinate(x, y);
            if (isInDegrees() && !new LonLat(x, y).isOnEarth()) {
                return Optional.empty();
            }
            ProjCoordinate degrees = toWgs84 == null ? given : toWgs84.transform(given, new ProjCoordinate());
            return Optional.of(new LonLat(degrees.x, degrees.y)).filter(LonLat::isOnEarth);
        } catch (Proj4jException e) {
            return Optional.empty();
        }
    }

    /** The end of a sentence about coordinates that have no {@link #place}. */
    String misfit(double x, double y) {
        String remedy = isInDegrees() && new LonLat(y, x).isOnEarth()
                ? "Longitude and latitude look swapped: swap them back."
                : "Correct it, or give the file's coordinate system as crs, such as EPSG:2274.";
        return Words.number(x) + ", " + Words.number(y) + " is no place in " + name + ". " + remedy;
    }

    private static Refusal unknown(String text) {
        return Refusal.invalid(
                "crs",
                "crs " + Words.quote(text)
                        + " is not a known coordinate system. Give an EPSG code, such as EPSG:2274.");
    }
}
