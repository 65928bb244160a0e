package waypost.ingest.survey;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import waypost.ingest.gis.Crs;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.road.LonLat;
import waypost.ingest.table.Column;
import waypost.ingest.table.Row;
import waypost.ingest.table.Table;
import waypost.ingest.table.Upload;

/** The two columns of a table that hold coordinates, and their system. */
record CoordinateColumns(Upload file, Column x, Column y, Crs crs) {
    private static final List<String> LON = List.of("lon");
    private static final List<String> LAT = List.of("lat");
    private static final List<String> X =
            List.of("x", "easting", "x_m", "x_ft", "easting_m", "easting_ft", "point_x", "x坐标", "东坐标");
    private static final List<String> Y =
            List.of("y", "northing", "y_m", "y_ft", "northing_m", "northing_ft", "point_y", "y坐标", "北坐标");
    static final List<String> NAMES =
            Stream.of(LON, LAT, X, Y).flatMap(List::stream).toList();

    static boolean areIn(Table table) {
        return table.find(LON).isPresent() || table.find(X).isPresent();
    }

    static boolean haveDegrees(Table table) {
        return table.find(LON).isPresent() && table.find(LAT).isPresent();
    }

    /** Of a table that has both, x and y count only where a projected system is stated. */
    static CoordinateColumns of(Table table, @Nullable Crs stated) {
        boolean projected = stated != null && !stated.isInDegrees();
        if (table.find(X).isEmpty() || (table.find(LON).isPresent() && !projected)) {
            return new CoordinateColumns(
                    table.upload(), table.get(LON), table.get(LAT), stated == null || projected ? Crs.WGS84 : stated);
        }
        if (stated == null) {
            throw Refusal.invalid(
                    "crs",
                    table.upload().fileName()
                            + ": it has x and y, but crs is missing. Give their system, such as EPSG:2274.");
        }
        return new CoordinateColumns(table.upload(), table.get(X), table.get(Y), stated);
    }

    /** Empty where both are blank. */
    Optional<LonLat> read(Row row) {
        if (row.text(x).isEmpty() && row.text(y).isEmpty()) {
            return Optional.empty();
        }
        double east = number(row, x);
        double north = number(row, y);
        return Optional.of(
                crs.place(east, north).orElseThrow(() -> file.refuse(row.number(), crs.misfit(east, north))));
    }

    private double number(Row row, Column column) {
        return crs.isInDegrees() && Double.isNaN(row.tryDecimal(column))
                ? Degrees.parse(row.text(column)).orElseGet(() -> row.decimal(column))
                : row.decimal(column);
    }
}
