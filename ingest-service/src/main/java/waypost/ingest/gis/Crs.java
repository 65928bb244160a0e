package waypost.ingest.gis;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Datum;
import org.locationtech.proj4j.io.Proj4FileReader;
import org.locationtech.proj4j.proj.Projection;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.LonLat;

/** The coordinate system of a planner's file. One that has a projection serves one thread. */
public final class Crs {
    public static final Crs WGS84 = new Crs("EPSG:4326", null, UnaryOperator.identity());
    private static final Crs GCJ02 = new Crs("GCJ-02", null, ChinaOffsets::fromGcj02);
    private static final Crs BD09 = new Crs("BD-09", null, ChinaOffsets::fromBd09);
    private static final String WGS84_PARAMETERS = "+proj=longlat +datum=WGS84";
    private static final Pattern EPSG_CODE = Pattern.compile("(?:EPSG)?(\\d{4,6})");
    /** OGC's two ways to name a system, with the version of the register that it is in. */
    private static final Pattern OGC_PREFIX = Pattern.compile(
            "^(?:URN:OGC:DEF:CRS:(?:EPSG|OGC):(?:[\\d.]*:)?|HTTPS?://WWW\\.OPENGIS\\.NET/DEF/CRS/(?:EPSG|OGC)/[\\d.]+/)");

    private static final double WGS84_RADIUS_M = 6_378_137;

    /** Where a projection puts coordinates that are out of its range. */
    private static final double NEAR_A_POLE = 89;

    /** The library puts these far from where PROJ does: it gets the polyconic and a few variants wrong. */
    private static final Set<String> MISPLACED_CODES =
            Set.of("3140", "3388", "5472", "5530", "5641", "5880", "29100", "29101", "29871", "29872", "29873");

    private final String name;
    private final @Nullable CoordinateTransform toDegrees;
    private final UnaryOperator<LonLat> correction;

    private Crs(String name, @Nullable CoordinateTransform toDegrees, UnaryOperator<LonLat> correction) {
        this.name = name;
        this.toDegrees = toDegrees;
        this.correction = correction;
    }

    /** The system that a request names in {@code field}. */
    public static Crs named(String field, String text) {
        return find(text)
                .orElseThrow(() -> Refusal.invalid(
                        field,
                        field + " " + Words.quote(text) + " is not a known coordinate system."
                                + " Give an EPSG code, such as EPSG:2274, or GCJ-02 or BD-09."));
    }

    static Optional<Crs> find(String text) {
        String word = OGC_PREFIX
                .matcher(text.strip().toUpperCase(Locale.ROOT))
                .replaceFirst("")
                .replaceAll("[\\s:_-]", "");
        Matcher code = EPSG_CODE.matcher(word);
        return switch (word) {
            case "GCJ02" -> Optional.of(GCJ02);
            case "BD09", "BD09LL" -> Optional.of(BD09);
            case "WGS84", "CRS84" -> Optional.of(WGS84);
            default ->
                code.matches() && !MISPLACED_CODES.contains(code.group(1))
                        ? epsgParameters(code.group(1)).flatMap(known -> of("EPSG:" + code.group(1), known))
                        : Optional.empty();
        };
    }

    static Optional<String> epsgParameters(String code) {
        try {
            return Optional.ofNullable(new Proj4FileReader().getParameters("EPSG:" + code))
                    .map(words -> String.join(" ", words));
        } catch (IllegalStateException e) {
            return Optional.empty();
        }
    }

    /** From PROJ parameters, unless the library cannot undo their projection. */
    static Optional<Crs> of(String name, String parameters) {
        try {
            var systems = new CRSFactory();
            CoordinateReferenceSystem source = systems.createFromParameters(name, parameters);
            if (parameters.contains("+proj=geocent")) {
                return Optional.empty();
            }
            CoordinateTransform transform = new CoordinateTransformFactory()
                    .createTransform(source, systems.createFromParameters(WGS84.name, WGS84_PARAMETERS));
            return Optional.of(new Crs(name, transform, UnaryOperator.identity()));
        } catch (Proj4jException | IllegalStateException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    public boolean isInDegrees() {
        return toDegrees == null || toDegrees.getSourceCRS().isGeographic();
    }

    /** Files in China's offset systems call themselves WGS84. */
    boolean passesForWgs84() {
        return this == GCJ02 || this == BD09;
    }

    /** The place, unless the coordinates are impossible in this system, or plainly swapped. */
    public Optional<LonLat> place(double x, double y) {
        return convert(x, y).filter(place -> !looksSwapped(place, x, y));
    }

    /** The end of a sentence about coordinates that have no {@link #place}. */
    public String misfit(double x, double y) {
        String remedy = "Correct it, or give the file's coordinate system as crs, such as EPSG:2274.";
        if (place(y, x).isPresent()) {
            remedy =
                    isInDegrees() ? LonLat.SWAPPED : "x and y look swapped: x must be the easting, and y the northing.";
        }
        return Words.number(x) + ", " + Words.number(y) + " is no place in " + name + ". " + remedy;
    }

    /** A warning for an old datum whose shift to WGS84 is not at hand. */
    public Optional<String> caveat() {
        if (toDegrees == null) {
            return Optional.empty();
        }
        Datum datum = toDegrees.getSourceCRS().getDatum();
        double[] shift = datum.getTransformToWGS84();
        boolean shifted = shift != null && Arrays.stream(shift).anyMatch(value -> value != 0);
        return shifted || datum.getEllipsoid().getA() == WGS84_RADIUS_M
                ? Optional.empty()
                : Optional.of("The shift from the datum of " + name + " to WGS84 is not known here, so the road may be"
                        + " drawn up to a few hundred metres off. Lengths are not affected.");
    }

    private Optional<LonLat> convert(double x, double y) {
        if (!Double.isFinite(x + y) || (isInDegrees() && !new LonLat(x, y).isOnEarth())) {
            return Optional.empty();
        }
        try {
            var given = new ProjCoordinate(x, y);
            ProjCoordinate degrees = toDegrees == null ? given : toDegrees.transform(given, new ProjCoordinate());
            return Optional.of(correction.apply(new LonLat(degrees.x, degrees.y)))
                    .filter(place -> place.isOnEarth() && Math.abs(place.lat()) < NEAR_A_POLE);
        } catch (Proj4jException | IllegalStateException e) {
            return Optional.empty();
        }
    }

    /** Surveyors in many countries write the northing as x. */
    private boolean looksSwapped(LonLat place, double x, double y) {
        return isOutsideZone(place, 3)
                && convert(y, x).filter(other -> !isOutsideZone(other, 1)).isPresent();
    }

    /** A zone is a few degrees wide about its meridian, or between its parallels. Other projections do not say. */
    private boolean isOutsideZone(LonLat place, double margins) {
        if (toDegrees == null) {
            return false;
        }
        Projection projection = toDegrees.getSourceCRS().getProjection();
        String parameters = toDegrees.getSourceCRS().getParameterString();
        if (parameters.contains("+proj=tmerc") || parameters.contains("+proj=utm")) {
            return Math.abs(Math.IEEEremainder(place.lon() - projection.getProjectionLongitudeDegrees(), 360))
                    > 4 * margins;
        }
        double first = projection.getProjectionLatitude1Degrees();
        double second = projection.getProjectionLatitude2Degrees();
        return parameters.contains("+proj=lcc")
                && first != second
                && Math.abs(first - second) < 3
                && Math.abs(place.lat() - (first + second) / 2) > Math.abs(first - second) / 2 + 0.6 * margins;
    }
}
