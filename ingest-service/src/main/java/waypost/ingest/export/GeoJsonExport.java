package waypost.ingest.export;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes each stay as a GeoJSON point, with the table's columns as its properties. */
final class GeoJsonExport {
    private static final ObjectMapper JSON = new ObjectMapper();

    private record PointGeometry(String type, List<Double> coordinates) {}

    private record Feature(String type, PointGeometry geometry, Map<String, @Nullable Object> properties) {}

    private record FeatureCollection(String type, Map<String, String> about, List<Feature> features) {}

    private GeoJsonExport() {}

    static void write(Handover handover, OutputStream out) throws IOException {
        List<Feature> features = handover.stays().stream()
                .map(stay -> feature(stay, handover.row(stay)))
                .toList();
        JSON.writeValue(out, new FeatureCollection("FeatureCollection", handover.about(), features));
    }

    private static Feature feature(Stay stay, List<@Nullable Object> row) {
        Map<String, @Nullable Object> properties = new LinkedHashMap<>();
        for (int column = 0; column < row.size(); column++) {
            properties.put(Handover.HEADER.get(column), row.get(column));
        }
        return new Feature("Feature", new PointGeometry("Point", List.of(stay.lon(), stay.lat())), properties);
    }
}
