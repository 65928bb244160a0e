package waypost.ingest.gis;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteLimits;
import waypost.ingest.refusal.Words;
import waypost.ingest.table.Upload;

/** The line layers of a GeoPackage, which is an SQLite database. It is opened read-only, with a bound on its work. */
final class GeoPackageLines implements LineFormat {
    private static final byte[] SIGNATURE = "SQLite format 3".getBytes(StandardCharsets.US_ASCII);
    private static final int MOST_BYTES = 200 << 20;
    private static final int MOST_VALUE_BYTES = 16 << 20;
    private static final int MOST_STEPS = 5_000_000;
    private static final int MOST_LAYERS = 100;
    /** The bytes of a geometry's bounding box, by the code in its header. */
    private static final int[] BOX_BYTES = {0, 32, 48, 48, 64};

    private static final String LAYERS = """
            select table_name, column_name, organization || ':' || organization_coordsys_id, substr(definition, 1, 10000)
            from gpkg_geometry_columns left join gpkg_spatial_ref_sys using (srs_id)
            where upper(geometry_type_name) not like '%POINT' and upper(geometry_type_name) not like '%POLYGON'
            """;

    @Override
    public boolean recognises(Upload file) {
        return LineFormat.startsWith(file, SIGNATURE);
    }

    @Override
    public void read(Upload file, List<Upload> companions, Drawing drawing) {
        try {
            Path copy = Files.createTempFile("waypost", ".gpkg");
            try {
                copy(file, copy);
                readLayers(file, copy, drawing);
            } finally {
                Files.delete(copy);
            }
        } catch (IOException e) {
            throw file.unreadable();
        } catch (SQLException e) {
            throw file.refuse("it is damaged, too large, or not a GeoPackage. Export the road's layer alone.");
        }
    }

    private static void copy(Upload file, Path copy) throws IOException {
        try (InputStream in = file.open();
                OutputStream out = Files.newOutputStream(copy, StandardOpenOption.WRITE)) {
            byte[] buffer = new byte[1 << 16];
            long total = 0;
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                total += count;
                if (total > MOST_BYTES) {
                    throw file.tooLarge("200 MB for a GeoPackage", "Export the road's layer alone.");
                }
                out.write(buffer, 0, count);
            }
        }
    }

    private static void readLayers(Upload file, Path copy, Drawing drawing) throws SQLException {
        var config = new SQLiteConfig();
        config.setReadOnly(true);
        try (Connection database = config.createConnection("jdbc:sqlite:" + copy.toUri() + "?immutable=1");
                Statement layers = database.createStatement();
                Statement features = database.createStatement()) {
            bound(database);
            layers.execute("pragma trusted_schema = off");
            ResultSet layer = layers.executeQuery(LAYERS);
            for (int count = 1; layer.next(); count++) {
                if (count > MOST_LAYERS) {
                    throw file.tooLarge(Words.count(MOST_LAYERS, "layer"), "Export the road's layer alone.");
                }
                String table = text(layer, 1);
                String definition = text(layer, 4);
                Crs declared =
                        Crs.find(text(layer, 3)).or(() -> Prj.parse(definition)).orElse(null);
                ResultSet feature =
                        features.executeQuery("select " + quoted(text(layer, 2)) + " from " + quoted(table));
                while (feature.next()) {
                    byte[] blob = feature.getBytes(1);
                    if (blob != null) {
                        add(geometry(file, blob), () -> drawing.begin(file, table, declared));
                    }
                }
            }
        }
    }

    /** A view in the file could otherwise run for ever. */
    private static void bound(Connection database) throws SQLException {
        database.unwrap(SQLiteConnection.class).setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, MOST_VALUE_BYTES);
        ProgressHandler.setHandler(database, MOST_STEPS, new ProgressHandler() {
            @Override
            protected int progress() {
                return 1;
            }
        });
    }

    private static Geometry geometry(Upload file, byte[] blob) {
        try {
            int headerBytes = 8 + BOX_BYTES[(blob[3] >> 1) & 7];
            return new WKBReader().read(Arrays.copyOfRange(blob, headerBytes, blob.length));
        } catch (ParseException | RuntimeException | StackOverflowError e) {
            throw file.refuse("a feature is damaged, or drawn with arcs. Export the layer as LineString.");
        }
    }

    private static void add(Geometry geometry, Supplier<Drawing.Part> begin) {
        for (int i = 0; i < geometry.getNumGeometries(); i++) {
            if (geometry.getGeometryN(i) instanceof LineString line) {
                Drawing.Part part = begin.get();
                for (Coordinate point : line.getCoordinates()) {
                    part.add(point.x, point.y);
                }
            }
        }
    }

    private static String text(ResultSet row, int column) throws SQLException {
        return Objects.requireNonNullElse(row.getString(column), "");
    }

    private static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }
}
