package waypost.ingest.gis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import waypost.ingest.road.LonLat;
import waypost.ingest.road.RoadChoice;
import waypost.ingest.table.Upload;

/**
 * A road's line, whole, from files in any format.
 *
 * @param oneWay whether all its parts were drawn in the order of {@code vertices}
 */
public record Centreline(Upload file, List<LonLat> vertices, boolean oneWay) {
    private static final List<LineFormat> FORMATS =
            List.of(new ShapefileLines(), new GeoPackageLines(), new GeoJsonLines(), new KmlLines(), new GpxLines());

    /** The systems that a request gives: {@code own} for the centreline alone, and {@code shared} for all its files. */
    public record Systems(@Nullable Crs own, @Nullable Crs shared) {
        /** A file's own word counts before the shared system, which may be meant for the markers alone. */
        private Crs of(Drawing.Part part) {
            if (own != null) {
                return own;
            }
            if (part.declared != null) {
                return shared != null && shared.passesForWgs84() && part.declared.isInDegrees()
                        ? shared
                        : part.declared;
            }
            boolean inDegrees = part.points.stream().allMatch(point -> new LonLat(point.x, point.y).isOnEarth());
            return shared == null || (inDegrees && !shared.isInDegrees()) ? Crs.WGS84 : shared;
        }
    }

    public static boolean recognises(Upload upload) {
        return upload.unpack().stream().anyMatch(file -> format(file).isPresent());
    }

    /** Where the lines do not make one road, {@code choice} may name the feature or layer that does. */
    public static Centreline read(List<Upload> uploads, Systems systems, RoadChoice choice, List<String> warnings) {
        List<Upload> files =
                uploads.stream().flatMap(upload -> upload.unpack().stream()).toList();
        var drawing = new Drawing();
        files.forEach(file -> format(file).ifPresent(format -> format.read(file, files, drawing)));
        List<Drawing.Part> parts =
                drawing.parts().stream().filter(part -> part.points.size() > 1).toList();
        if (parts.isEmpty()) {
            throw uploads.get(0)
                    .refuse(
                            "it holds no line. Send the road as a line in GeoJSON, KML, GPX, a zipped shapefile or a GeoPackage.");
        }
        List<Drawing.Part> named = parts.stream()
                .filter(part -> part.name.equalsIgnoreCase(choice.road()))
                .toList();
        List<Drawing.Part> meant = named.isEmpty() ? parts : named;
        Upload file = meant.get(0).file;
        systems.of(meant.get(0))
                .caveat()
                .filter(caveat -> !warnings.contains(caveat))
                .ifPresent(warnings::add);
        List<List<LonLat>> lines =
                meant.stream().map(part -> place(part, systems.of(part))).toList();
        List<String> names = meant.stream().map(part -> part.name).distinct().toList();
        return new LineJoin(file, lines, names).join(warnings);
    }

    public Centreline reversed() {
        List<LonLat> backwards = new ArrayList<>(vertices);
        Collections.reverse(backwards);
        return new Centreline(file, backwards, oneWay);
    }

    private static Optional<LineFormat> format(Upload file) {
        return FORMATS.stream().filter(format -> format.recognises(file)).findFirst();
    }

    private static List<LonLat> place(Drawing.Part part, Crs crs) {
        return part.points.stream()
                .map(point ->
                        crs.place(point.x, point.y).orElseThrow(() -> part.file.refuse(crs.misfit(point.x, point.y))))
                .toList();
    }
}
