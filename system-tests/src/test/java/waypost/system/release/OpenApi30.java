package waypost.system.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** Respells an OpenAPI 3.1 document in 3.0, since openapi-diff overlooks 3.1's types and does not look inside anyOf. */
final class OpenApi30 {
    private OpenApi30() {}

    static String of(ObjectNode api) {
        ObjectNode copy = api.deepCopy().put("openapi", "3.0.3");
        copy.putObject("info").put("title", "").put("version", "");
        respell(copy);
        return copy.toString().replace("#/$defs/", "#/components/schemas/");
    }

    private static void respell(JsonNode node) {
        node.forEach(OpenApi30::respell);
        if (!(node instanceof ObjectNode schema)) {
            return;
        }
        if (schema.at("/anyOf/1/type").asText().equals("null")) {
            schema.setAll((ObjectNode) schema.remove("anyOf").get(0));
            schema.put("nullable", true);
        }
        if (schema.at("/type/1").asText().equals("null")) {
            schema.put("type", schema.at("/type/0").asText()).put("nullable", true);
        }
        if (schema.path("exclusiveMaximum").isNumber()) {
            schema.put(
                    "maximum", Math.nextDown(schema.remove("exclusiveMaximum").asDouble()));
        }
        // The tool compares bounds by their digits and drops the decimal point, so all are made whole.
        for (String bound : List.of("minimum", "maximum")) {
            if (schema.path(bound).isNumber()) {
                schema.put(
                        bound,
                        schema.get(bound).decimalValue().movePointRight(20).toBigInteger());
            }
        }
        // 3.0 cannot say that a reference may be null. To a reader, that is as bad as a field that may be absent.
        if (schema.get("required") instanceof ArrayNode required) {
            required.removeIf(
                    name -> schema.path("properties").path(name.asText()).has("nullable"));
        }
    }
}
