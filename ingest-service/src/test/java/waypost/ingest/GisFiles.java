package waypost.ingest;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sqlite.SQLiteConfig;
import waypost.ingest.road.LonLat;

/** Writes lines in the formats of GIS programs. In a projected system, lon and lat stand for x and y. */
public final class GisFiles {
    private static final String DEGREES = "PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]";
    public static final String BRITISH_GRID =
            "PROJCS[\"Grid\",GEOGCS[\"G\",DATUM[\"D_OSGB_1936\",SPHEROID[\"Airy\",6377563.396,299.3249646]]," + DEGREES
                    + """
            ,PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",400000.0],PARAMETER["False_Northing",-100000.0],
            PARAMETER["Central_Meridian",-2.0],PARAMETER["Scale_Factor",0.9996012717],PARAMETER["Latitude_Of_Origin",49.0],UNIT["Meter",1.0]]""";
    public static final String TENNESSEE_FEET =
            "PROJCS[\"Feet\",GEOGCS[\"G\",DATUM[\"D_North_American_1983\",SPHEROID[\"GRS\",6378137.0,298.257222101]],"
                    + DEGREES + """
            ,PROJECTION["Lambert_Conformal_Conic"],PARAMETER["False_Easting",1968500.0],PARAMETER["False_Northing",0.0],
            PARAMETER["Central_Meridian",-86.0],PARAMETER["Standard_Parallel_1",36.4166666666667],PARAMETER["Standard_Parallel_2",35.25],
            PARAMETER["Latitude_Of_Origin",34.3333333333333],UNIT["Foot_US",0.304800609601219]]""";

    private GisFiles() {}

    public static String kml(Map<String, List<LonLat>> lineByName) {
        var kml = new StringBuilder(
                "<?xml version=\"1.0\"?>\n<kml xmlns=\"http://www.opengis.net/kml/2.2\"><Document><name>Map</name>"
                        + "<Placemark><Point><coordinates>1,2</coordinates></Point></Placemark>");
        new TreeMap<>(lineByName).forEach((name, line) -> {
            kml.append("<Placemark><name>" + name + "</name><LineString><coordinates>\n");
            line.forEach(place -> kml.append(place.lon() + ", " + place.lat() + ",0\n"));
            kml.append("</coordinates></LineString></Placemark>");
        });
        return kml + "</Document></kml>";
    }

    public static String gpx(List<List<LonLat>> parts) {
        var gpx = new StringBuilder(
                "<gpx><wpt lat=\"1\" lon=\"2\"/><rte><rtept lat=\"1\" lon=\"2\"/><rtept lat=\"2\" lon=\"2\"/></rte><trk>");
        for (List<LonLat> part : parts) {
            gpx.append("<trkseg>");
            part.forEach(place ->
                    gpx.append("<trkpt lat=\"" + place.lat() + "\" lon=\"" + place.lon() + "\"><ele>3</ele></trkpt>"));
            gpx.append("</trkseg>");
        }
        return gpx + "</trk></gpx>";
    }

    /** One polyline of these parts. */
    public static byte[] shp(List<List<LonLat>> parts) {
        int points = parts.stream().mapToInt(List::size).sum();
        int shapeBytes = 44 + 4 * parts.size() + 16 * points;
        ByteBuffer file = ByteBuffer.allocate(108 + shapeBytes);
        file.putInt(0, 9994).putInt(24, file.capacity() / 2).putInt(100, 1).putInt(104, shapeBytes / 2);
        file.order(ByteOrder.LITTLE_ENDIAN).putInt(28, 1000).putInt(32, 3).putInt(108, 3);
        file.position(144).putInt(parts.size()).putInt(points);
        int start = 0;
        for (List<LonLat> part : parts) {
            file.putInt(start);
            start += part.size();
        }
        parts.forEach(part -> part.forEach(place -> file.putDouble(place.lon()).putDouble(place.lat())));
        return file.array();
    }

    /** A layer named road, changed afterwards by {@code moreSql}. */
    public static byte[] geoPackage(List<List<LonLat>> parts, int epsg, String moreSql) {
        try {
            Path path = Files.createTempFile("test", ".gpkg");
            try (Connection database = new SQLiteConfig().createConnection("jdbc:sqlite:" + path);
                    Statement sql = database.createStatement()) {
                sql.executeUpdate(
                        """
                        pragma page_size = 512; pragma synchronous = off;
                        create table gpkg_spatial_ref_sys (srs_id, organization, organization_coordsys_id, definition);
                        create table gpkg_geometry_columns (table_name, column_name, geometry_type_name, srs_id);
                        create table road (geom);
                        insert into gpkg_geometry_columns values ('road', 'geom', 'LINESTRING', 1);
                        """ + "insert into gpkg_spatial_ref_sys values (1, 'EPSG', " + epsg + ", 'undefined');");
                try (PreparedStatement insert = database.prepareStatement("insert into road values (?)")) {
                    for (List<LonLat> part : parts) {
                        insert.setBytes(1, blob(part));
                        insert.execute();
                    }
                }
                sql.executeUpdate(moreSql);
            }
            byte[] bytes = Files.readAllBytes(path);
            Files.delete(path);
            return bytes;
        } catch (IOException | SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A header with a bounding box, then big-endian well-known binary. */
    private static byte[] blob(List<LonLat> line) {
        ByteBuffer blob = ByteBuffer.allocate(49 + 16 * line.size()).put(new byte[] {'G', 'P', 0, 2});
        blob.position(41).putInt(2).putInt(line.size());
        line.forEach(place -> blob.putDouble(place.lon()).putDouble(place.lat()));
        return blob.array();
    }
}
