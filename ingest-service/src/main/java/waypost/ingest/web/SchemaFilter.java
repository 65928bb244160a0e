package waypost.ingest.web;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.IndexView;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

/**
 * Makes the OpenAPI schema say what the code does: status codes, errors, which fields may be null, and choices in lower
 * case. Quarkus may apply it twice.
 */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class SchemaFilter implements OASFilter {
    private final IndexView index;

    public SchemaFilter(IndexView index) {
        this.index = index;
    }

    @Override
    public Operation filterOperation(Operation operation) {
        APIResponses responses = operation.getResponses();
        for (AnnotationInstance status : index.getAnnotations(ResponseStatus.class)) {
            APIResponse success = responses.getAPIResponse("200");
            if (success != null && status.target().asMethod().name().equals(operation.getOperationId())) {
                responses.removeAPIResponse("200");
                responses.addAPIResponse(String.valueOf(status.value().asInt()), success);
            }
        }
        var problem =
                OASFactory.createMediaType().schema(OASFactory.createSchema().ref("ProblemDocument"));
        responses.addAPIResponse(
                "default",
                OASFactory.createAPIResponse()
                        .description("Refused or failed")
                        .content(OASFactory.createContent().addMediaType(ProblemDocument.MEDIA_TYPE, problem)));
        return operation;
    }

    @Override
    public void filterOpenAPI(OpenAPI api) {
        for (ClassInfo known : index.getKnownClasses()) {
            // Only public types reach the API; a private one may share a name with one of them.
            boolean ours = known.name().toString().startsWith("waypost.") && Modifier.isPublic(known.flags());
            Schema schema = ours ? api.getComponents().getSchemas().get(known.simpleName()) : null;
            if (schema != null && known.isEnum()) {
                schema.setEnumeration(schema.getEnumeration().stream()
                        .<Object>map(choice -> choice.toString().toLowerCase(Locale.ROOT))
                        .toList());
            } else if (schema != null && known.isRecord() && schema.getRequired() == null) {
                // A record's fields are always written.
                for (RecordComponent field : load(known).getRecordComponents()) {
                    schema.addRequired(field.getName());
                    schema.addProperty(
                            field.getName(),
                            withNulls(schema.getProperties().get(field.getName()), field.getAnnotatedType()));
                }
            }
        }
    }

    private static Schema withNulls(@Nullable Schema given, AnnotatedType type) {
        Schema schema = Objects.requireNonNull(given, type::toString);
        if (type instanceof AnnotatedArrayType array) {
            schema.setItems(withNulls(schema.getItems(), array.getAnnotatedGenericComponentType()));
        }
        if (!type.isAnnotationPresent(Nullable.class)) {
            return schema;
        }
        // The field's own words stay where readers and generators look for them.
        Schema either =
                OASFactory.createSchema().description(schema.getDescription()).examples(schema.getExamples());
        return either.addAnyOf(schema.description(null).examples(null))
                .addAnyOf(OASFactory.createSchema().addType(Schema.SchemaType.NULL));
    }

    private static Class<?> load(ClassInfo known) {
        try {
            return Class.forName(
                    known.name().toString(), false, Thread.currentThread().getContextClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
