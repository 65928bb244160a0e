package waypost.ingest.gis;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import waypost.ingest.refusal.Words;

/** Reads a coordinate system from the well-known text (version 1) of a .prj file or a GeoPackage. */
final class Prj {
    private static final Map<String, String> PROJECTIONS = Map.of(
            "transverse_mercator", "tmerc",
            "gauss_kruger", "tmerc",
            "lambert_conformal_conic", "lcc",
            "lambert_conformal_conic_1sp", "lcc",
            "lambert_conformal_conic_2sp", "lcc",
            "albers", "aea",
            "albers_conic_equal_area", "aea",
            "double_stereographic", "sterea",
            "oblique_stereographic", "sterea",
            "lambert_azimuthal_equal_area", "laea");
    private static final Map<String, String> PARAMETERS = Map.of(
            "false_easting", "x_0",
            "false_northing", "y_0",
            "central_meridian", "lon_0",
            "longitude_of_center", "lon_0",
            "latitude_of_origin", "lat_0",
            "latitude_of_center", "lat_0",
            "standard_parallel_1", "lat_1",
            "standard_parallel_2", "lat_2",
            "scale_factor", "k");
    /** EPSG's datums with Esri's names for them, in the projection library's tables. */
    private static final String DATUM_TABLE = "/proj4/gdal_datum.csv";
    /** EPSG numbers an old datum 6xxx, and its system in degrees 4xxx. */
    private static final Pattern DATUM_ROW = Pattern.compile("6(\\d{3}),.*,\"(D_[^,]+)\"", Pattern.DOTALL);

    private Prj() {}

    /** Empty for a system that is not understood in full. */
    static Optional<Crs> parse(String text) {
        return Wkt.parse(text)
                .map(root ->
                        root.keyword().equals("COMPD_CS") && !root.children().isEmpty()
                                ? root.children().get(0)
                                : root)
                .flatMap(root -> byCode(root).or(() -> byParameters(root)));
    }

    private static Optional<Crs> byCode(Wkt root) {
        if (root.find("PROJECTION")
                .filter(method -> method.text(0).equalsIgnoreCase("Mercator_Auxiliary_Sphere"))
                .isPresent()) {
            return Crs.find("EPSG:3857");
        }
        return root.find("AUTHORITY")
                .or(() -> root.find("ID"))
                .flatMap(code -> Crs.find(code.text(0) + ":" + code.text(1)));
    }

    private static Optional<Crs> byParameters(Wkt root) {
        boolean projected = root.keyword().equals("PROJCS");
        Optional<String> projection = projected ? projection(root) : Optional.of("+proj=longlat");
        return (projected ? root.find("GEOGCS") : Optional.of(root))
                .filter(Prj::isInDegreesFromGreenwich)
                .flatMap(degrees -> degrees.find("DATUM"))
                .flatMap(Prj::datum)
                .flatMap(datum -> projection.map(method -> method + " " + datum))
                .filter(parameters -> !parameters.contains("NaN"))
                .flatMap(parameters -> Crs.of(Words.quote(root.text(0)), parameters));
    }

    private static boolean isInDegreesFromGreenwich(Wkt system) {
        return system.find("PRIMEM").filter(meridian -> meridian.number(1) == 0).isPresent()
                && system.find("UNIT")
                        .filter(unit -> Math.abs(Math.toDegrees(unit.number(1)) - 1) < 1e-6)
                        .isPresent();
    }

    private static Optional<String> projection(Wkt root) {
        String method = PROJECTIONS.get(root.find("PROJECTION")
                .map(node -> node.text(0).toLowerCase(Locale.ROOT))
                .orElse(""));
        double unitM = root.find("UNIT").map(unit -> unit.number(1)).orElse(Double.NaN);
        Map<String, Double> values = new TreeMap<>(Map.of("to_meter", unitM));
        for (Wkt child : root.children()) {
            if (child.keyword().equals("PARAMETER")) {
                String key = PARAMETERS.get(child.text(0).toLowerCase(Locale.ROOT));
                if (key == null) {
                    return Optional.empty();
                }
                values.put(key, child.number(1) * (key.equals("x_0") || key.equals("y_0") ? unitM : 1));
            }
        }
        if ("lcc".equals(method)) {
            values.putIfAbsent("lat_1", values.getOrDefault("lat_0", Double.NaN));
        }
        // Axes that point west or south would be read as east and north.
        boolean turned = root.children().stream()
                .anyMatch(
                        child -> child.keyword().equals("AXIS") && child.text(1).matches("(?i)west|south"));
        return method == null || turned
                ? Optional.empty()
                : Optional.of(values.entrySet().stream()
                        .map(value -> "+" + value.getKey() + "=" + plain(value.getValue()))
                        .collect(Collectors.joining(" ", "+proj=" + method + " ", "")));
    }

    private static Optional<String> datum(Wkt datum) {
        Optional<String> ellipsoid = datum.find("SPHEROID").map(Prj::ellipsoid);
        Optional<String> shift = datum.find("TOWGS84")
                .map(node -> IntStream.range(0, 7)
                        .mapToObj(i -> i < node.values().size() ? plain(node.number(i)) : "0")
                        .collect(Collectors.joining(",", "+towgs84=", "")));
        return shift.isPresent()
                ? ellipsoid.map(shape -> shape + " " + shift.get())
                : namedDatum(datum.text(0)).or(() -> ellipsoid);
    }

    /** By its two radii, since the library misreads an inverse flattening. */
    private static String ellipsoid(Wkt shape) {
        double flattening = shape.number(2) == 0 ? 0 : 1 / shape.number(2);
        return "+a=" + plain(shape.number(1)) + " +b=" + plain(shape.number(1) * (1 - flattening));
    }

    /** Esri's text names a datum but leaves out its shift. */
    private static Optional<String> namedDatum(String name) {
        InputStream table = Objects.requireNonNull(Prj.class.getResourceAsStream(DATUM_TABLE));
        try (var rows = new BufferedReader(new InputStreamReader(table, StandardCharsets.ISO_8859_1))) {
            return rows.lines()
                    .map(DATUM_ROW::matcher)
                    .filter(row -> row.matches() && row.group(2).equalsIgnoreCase(name))
                    .findFirst()
                    .flatMap(row -> Crs.epsgParameters("4" + row.group(1)))
                    .filter(known -> known.startsWith("+proj=longlat ") && !known.contains("+pm="))
                    .map(known -> known.substring("+proj=longlat ".length()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String plain(double value) {
        return Double.isFinite(value) ? BigDecimal.valueOf(value).toPlainString() : "NaN";
    }
}
