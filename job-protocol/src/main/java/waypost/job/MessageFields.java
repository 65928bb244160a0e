package waypost.job;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import waypost.core.file.PlanFile;

/** The fields of a received message. Unknown ones are ignored, so the services can be upgraded one at a time. */
final class MessageFields {
    private static final JsonFactory JSON = new JsonFactory();

    private final Map<String, Object> values = new HashMap<>();

    private MessageFields() {}

    /** Never quotes the message in an error: a job holds a token. */
    static MessageFields parse(String message, String... planFields) {
        var fields = new MessageFields();
        try (JsonParser json = JSON.createParser(message)) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                throw new IOException("not an object");
            }
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                fields.readField(json, Set.of(planFields));
            }
        } catch (IOException | RuntimeException e) {
            throw new MalformedMessageException("The message is not a JSON object, or holds a broken plan.");
        }
        return fields;
    }

    private void readField(JsonParser json, Set<String> planFields) throws IOException {
        String name = json.currentName();
        JsonToken token = json.nextToken();
        if (token == JsonToken.START_OBJECT && planFields.contains(name)) {
            values.put(name, PlanFile.read(json));
        } else if (token == JsonToken.VALUE_STRING) {
            values.put(name, json.getText());
        } else if (token.isNumeric()) {
            values.put(name, json.getNumberValue());
        } else if (token.isBoolean()) {
            values.put(name, json.getBooleanValue());
        } else {
            json.skipChildren();
        }
    }

    UUID getJobId() {
        String text = get("jobId", String.class);
        try {
            return UUID.fromString(text);
        } catch (IllegalArgumentException e) {
            throw new MalformedMessageException("The message's jobId is not a UUID.");
        }
    }

    double getDouble(String name) {
        return get(name, Number.class).doubleValue();
    }

    <T> T get(String name, Class<T> type) {
        T value = find(name, type);
        if (value == null) {
            throw new MalformedMessageException("The message has no " + name + ".");
        }
        return value;
    }

    <T> @Nullable T find(String name, Class<T> type) {
        Object value = values.get(name);
        if (value != null && !type.isInstance(value)) {
            throw new MalformedMessageException("The message's " + name + " is not a " + type.getSimpleName() + ".");
        }
        return type.cast(value);
    }
}
