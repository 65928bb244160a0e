package waypost.system.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import waypost.system.harness.Parts;

/** The checkout's schemas. */
final class Schemas {
    static final ObjectMapper JSON = new ObjectMapper();
    static final Path API = Parts.ROOT.resolve("ingest-service/openapi.json");
    static final Path PROBLEM = Parts.ROOT.resolve("docs/schemas/problem.schema.json");
    static final Path PLAN = Parts.ROOT.resolve("docs/schemas/plan.schema.json");
    private static final SchemaRegistry VALIDATORS =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);

    private Schemas() {}

    static ObjectNode read(Path file) {
        try {
            return (ObjectNode) JSON.readTree(file.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For a schema that stands in the OpenAPI document, and may refer to its types. */
    static List<String> listFaultsInApi(JsonNode api, JsonNode schema, JsonNode value) {
        ObjectNode alone = JSON.createObjectNode().setAll((ObjectNode) schema);
        return listFaults(alone.set("components", api.get("components")), value);
    }

    static List<String> listFaults(JsonNode schema, JsonNode value) {
        return VALIDATORS.getSchema(schema).validate(value).stream()
                .map(Object::toString)
                .toList();
    }
}
