package waypost.core.file;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The plain values of one JSON object, by field. A null is as good as no field. */
final class JsonFields {
    /** Reads the list or object at which the parser stands, to its end. */
    interface Nested {
        void read(String field) throws IOException;
    }

    private final JsonParser parser;
    private final String subject;
    private final Map<String, Object> values = new HashMap<>();

    private JsonFields(JsonParser parser, String subject) {
        this.parser = parser;
        this.subject = subject;
    }

    /** Reads from the opening brace to the closing one. Faults start with the subject, such as "A plan". */
    static JsonFields read(JsonParser parser, String subject, Nested nested) throws IOException {
        require(parser, parser.hasToken(JsonToken.START_OBJECT), subject + " must be a JSON object.");
        JsonFields fields = new JsonFields(parser, subject);
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String field = parser.currentName();
            JsonToken token = parser.nextToken();
            if (token.isStructStart()) {
                nested.read(field);
            } else if (token != JsonToken.VALUE_NULL) {
                fields.values.put(field, token.isNumeric() ? parser.getDoubleValue() : parser.getText());
            }
        }
        return fields;
    }

    static void require(JsonParser parser, boolean holds, String fault) throws IOException {
        if (!holds) {
            throw new JsonParseException(parser, fault);
        }
    }

    @Nullable
    Double findNumber(String field) throws IOException {
        return values.containsKey(field) ? getNumber(field) : null;
    }

    double getNumber(String field) throws IOException {
        if (values.get(field) instanceof Double number) {
            return number;
        }
        throw new JsonParseException(
                parser, subject + " needs " + field + (values.containsKey(field) ? " as a number." : "."));
    }

    String getText(String field) {
        return String.valueOf(values.get(field));
    }

    boolean isTrue(String field) {
        return getText(field).equals("true");
    }
}
