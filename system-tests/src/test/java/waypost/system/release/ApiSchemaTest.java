package waypost.system.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The OpenAPI schema can be read without the code. */
class ApiSchemaTest {
    private static final JsonNode API = Schemas.read(Schemas.API);

    @Test
    void everyTypeIsDescribed() {
        assertThat(API.at("/components/schemas").propertyStream())
                .filteredOn(type -> !type.getValue().has("description"))
                .extracting(Map.Entry::getKey)
                .isEmpty();
    }

    @Test
    void everyExampleFitsItsSchema() {
        List<JsonNode> schemas = new ArrayList<>();
        collectSchemasWithExamples(API, schemas);
        assertThat(schemas).contains(API.at("/components/schemas/Plan"), API.at("/components/schemas/SolveRequest"));
        assertThat(schemas)
                .allSatisfy(schema -> assertThat(schema.get("examples"))
                        .allSatisfy(example -> assertThat(Schemas.listFaultsInApi(API, schema, example))
                                .isEmpty()));
    }

    private static void collectSchemasWithExamples(JsonNode node, List<JsonNode> schemas) {
        if (node.path("examples").isArray()) {
            schemas.add(node);
        }
        node.forEach(child -> collectSchemasWithExamples(child, schemas));
    }
}
