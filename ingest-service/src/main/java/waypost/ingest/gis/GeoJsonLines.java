package waypost.ingest.gis;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import waypost.ingest.table.TextFile;
import waypost.ingest.table.Upload;

/** GeoJSON's LineString and MultiLineString, with the crs member that GIS programs still write. */
final class GeoJsonLines implements LineFormat {
    private static final int MOST_CHARS = 10_000_000;
    private static final List<String> NAME_PROPERTIES = List.of("name", "Name", "NAME", "ref", "road");
    private static final ObjectMapper JSON = new ObjectMapper();

    @Override
    public boolean recognises(Upload file) {
        return TextFile.head(file).stripLeading().startsWith("{");
    }

    @Override
    public void read(Upload file, List<Upload> companions, Drawing drawing) {
        // A file may hold one feature to a line.
        try (JsonParser json = JSON.createParser(TextFile.read(file, MOST_CHARS))) {
            while (json.nextToken() != null) {
                JsonNode root = JSON.readTree(json);
                Crs declared =
                        Crs.find(root.at("/crs/properties/name").asText()).orElse(null);
                walk(root, "", name -> drawing.begin(file, name, declared));
            }
        } catch (JsonProcessingException e) {
            long line =
                    e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNr());
            throw file.refuse(line, "the JSON is damaged or cut short here. Export the road as GeoJSON again.");
        } catch (IOException e) {
            throw file.unreadable();
        }
    }

    private static void walk(JsonNode node, String name, Function<String, Drawing.Part> begin) {
        switch (node.path("type").asText()) {
            case "FeatureCollection" -> node.path("features").forEach(feature -> walk(feature, name, begin));
            case "Feature" -> walk(node.path("geometry"), name(node.path("properties")), begin);
            case "GeometryCollection" -> node.path("geometries").forEach(geometry -> walk(geometry, name, begin));
            case "MultiLineString" -> node.path("coordinates").forEach(line -> add(line, begin.apply(name)));
            case "LineString" -> add(node.path("coordinates"), begin.apply(name));
            default -> {
                // Points and areas are not the road.
            }
        }
    }

    private static String name(JsonNode properties) {
        return NAME_PROPERTIES.stream()
                .filter(properties::hasNonNull)
                .map(key -> properties.path(key).asText())
                .findFirst()
                .orElse("");
    }

    private static void add(JsonNode line, Drawing.Part part) {
        line.forEach(point -> part.add(number(point.path(0)), number(point.path(1))));
    }

    private static double number(JsonNode value) {
        return value.isNumber() ? value.doubleValue() : Drawing.number(value.asText());
    }
}
