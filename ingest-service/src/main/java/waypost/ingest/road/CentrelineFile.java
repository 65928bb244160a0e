package waypost.ingest.road;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LineStringExtracter;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.geojson.GeoJsonReader;
import org.locationtech.jts.operation.linemerge.LineMerger;
import waypost.ingest.refusal.Words;
import waypost.ingest.table.TextFile;
import waypost.ingest.table.Upload;

/** Reads a road's centreline from GeoJSON. Parts that meet end to end are joined. */
final class CentrelineFile {
    private static final int MOST_CHARS = 10_000_000;

    private CentrelineFile() {}

    static List<LonLat> read(Upload upload, Crs crs) {
        var merger = new LineMerger();
        Set<Geometry> seen = new HashSet<>();
        for (Object part : LineStringExtracter.getLines(parse(upload))) {
            if (seen.add(((Geometry) part).norm())) {
                merger.add((Geometry) part);
            }
        }
        List<?> lines = List.copyOf((Collection<?>) merger.getMergedLineStrings());
        if (lines.isEmpty()) {
            throw upload.refuse("it holds no line. Send the road as a GeoJSON LineString.");
        }
        if (lines.size() > 1) {
            Coordinate end = ((LineString) lines.get(0)).getEndPoint().getCoordinate();
            throw upload.refuse("its parts make " + lines.size() + " lines, with a gap or a branch; one ends at "
                    + Words.number(end.x) + ", " + Words.number(end.y) + ". Join them into one, and remove any ramps.");
        }
        return Stream.of(((LineString) lines.get(0)).getCoordinates())
                .map(vertex ->
                        crs.place(vertex.x, vertex.y).orElseThrow(() -> upload.refuse(crs.misfit(vertex.x, vertex.y))))
                .toList();
    }

    private static Geometry parse(Upload upload) {
        String text = TextFile.read(upload, MOST_CHARS);
        try {
            return new GeoJsonReader(new GeometryFactory()).read(text);
        } catch (ParseException | RuntimeException e) {
            throw upload.refuse("it cannot be read as GeoJSON. Export the road as a GeoJSON LineString.");
        }
    }
}
