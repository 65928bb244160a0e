package waypost.system.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swagger.v3.oas.models.media.Schema;
import java.io.ByteArrayOutputStream;
import java.io.OutputStreamWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.openapitools.openapidiff.core.OpenApiCompare;
import org.openapitools.openapidiff.core.compare.OpenApiDiffOptions;
import org.openapitools.openapidiff.core.model.BackwardIncompatibleProp;
import org.openapitools.openapidiff.core.model.Changed;
import org.openapitools.openapidiff.core.model.ChangedOpenApi;
import org.openapitools.openapidiff.core.model.ChangedSchema;
import org.openapitools.openapidiff.core.model.ComposedChanged;
import org.openapitools.openapidiff.core.output.ConsoleRender;

/** Finds, with openapi-diff, the changes to a schema that would break a program written against it. */
final class SchemaChanges {
    private SchemaChanges() {}

    static List<String> listBreaksOfApi(ObjectNode before, ObjectNode after) {
        var options = OpenApiDiffOptions.builder()
                .configProperty(BackwardIncompatibleProp.RESPONSE_ENUM_INCREASED.getPropertyName(), "false")
                .configProperty(BackwardIncompatibleProp.OPERATION_ID_CHANGED.getPropertyName(), "true")
                .build();
        ChangedOpenApi changes = OpenApiCompare.fromContents(OpenApi30.of(before), OpenApi30.of(after), null, options);
        List<String> breaks = new ArrayList<>();
        changes.getMissingEndpoints()
                .forEach(route -> breaks.add(route.getMethod() + " " + route.getPathUrl() + " is gone"));
        changes.getChangedOperations().forEach(route -> {
            String name = route.getHttpMethod() + " " + route.getPathUrl();
            if (route.isIncompatible()) {
                breaks.add(name + " has changed");
            }
            addLosses(name, route, Collections.newSetFromMap(new IdentityHashMap<>()), breaks);
        });
        if (changes.isIncompatible()) {
            var report = new ByteArrayOutputStream();
            new ConsoleRender().render(changes, new OutputStreamWriter(report, UTF_8));
            breaks.add(report.toString(UTF_8));
        }
        return breaks;
    }

    /** A file that Waypost reads is judged as a request. */
    static List<String> listBreaksOfInput(ObjectNode before, ObjectNode after) {
        return listBreaksOfApi(asApi(before, "/requestBody"), asApi(after, "/requestBody"));
    }

    /** A file that it writes is judged as a response. */
    static List<String> listBreaksOfOutput(ObjectNode before, ObjectNode after) {
        return listBreaksOfApi(asApi(before, "/responses/200"), asApi(after, "/responses/200"));
    }

    /** The tool lets an optional field or a null go, but Waypost would refuse or ignore a request that still has it. */
    private static void addLosses(String route, Changed change, Set<Changed> seen, List<String> breaks) {
        if (change instanceof ChangedSchema schema) {
            schema.getMissingProperties().keySet().forEach(field -> breaks.add(route + " has lost " + field));
            if (schema.getContext().isRequest()
                    && isNullable(schema.getOldSchema())
                    && !isNullable(schema.getNewSchema())) {
                breaks.add(route + " no longer takes null for a field");
            }
        }
        if (change instanceof ComposedChanged whole && seen.add(change)) {
            whole.getChangedElements().stream()
                    .filter(Objects::nonNull)
                    .forEach(part -> addLosses(route, part, seen, breaks));
        }
    }

    private static boolean isNullable(Schema<?> schema) {
        return schema != null && Boolean.TRUE.equals(schema.getNullable());
    }

    private static ObjectNode asApi(ObjectNode fileSchema, String body) {
        ObjectNode schema = fileSchema.deepCopy();
        ObjectNode api = Schemas.JSON.createObjectNode();
        JsonNode definitions = schema.remove("$defs");
        api.putObject("components").set("schemas", definitions == null ? api.objectNode() : definitions);
        ObjectNode route = api.withObject("/paths/~1file/post");
        route.withObjectProperty("responses").putObject("200").put("description", "");
        route.withObject(body + "/content/application~1json").set("schema", schema);
        return api;
    }
}
