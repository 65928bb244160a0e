package waypost.job;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import waypost.core.file.PlanFile;
import waypost.core.plan.Plan;

/** Writes a message: one JSON object that starts with the job's id. */
final class MessageWriter {
    private static final JsonFactory JSON = new JsonFactory();

    interface Fields {
        void writeTo(JsonGenerator json) throws IOException;
    }

    private MessageWriter() {}

    static String write(UUID jobId, Fields fields) {
        var text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            json.writeStartObject();
            json.writeStringField("jobId", jobId.toString());
            fields.writeTo(json);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    static void writePlan(JsonGenerator json, String field, @Nullable Plan plan) throws IOException {
        if (plan != null) {
            json.writeFieldName(field);
            PlanFile.write(plan, json);
        }
    }
}
