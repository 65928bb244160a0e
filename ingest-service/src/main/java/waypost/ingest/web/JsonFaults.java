package waypost.ingest.web;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import waypost.ingest.refusal.Fields;
import waypost.ingest.refusal.Words;

/** Says what is wrong with a JSON body, in the caller's terms and not the parser's. */
final class JsonFaults {
    private JsonFaults() {}

    static ProblemDocument describe(JsonProcessingException fault) {
        if (fault instanceof UnrecognizedPropertyException unknown) {
            String known = unknown.getKnownPropertyIds().stream()
                    .map(String::valueOf)
                    .sorted()
                    .collect(Collectors.joining(", "));
            return ProblemDocument.of(
                    400,
                    unknown.getPropertyName(),
                    "There is no setting " + Words.quote(unknown.getPropertyName()) + ". Use any of: " + known + ".");
        }
        if (fault instanceof JsonMappingException mapping && !mapping.getPath().isEmpty()) {
            String field = mapping.getPath().get(0).getFieldName();
            if (fault instanceof MismatchedInputException mismatch) {
                return ProblemDocument.of(
                        400,
                        field,
                        field + " cannot take " + value(mismatch) + ". Give " + expected(mismatch.getTargetType())
                                + ".");
            }
            if (fault.getCause() instanceof InputCoercionException) {
                return ProblemDocument.of(400, field, field + " is too large a number. Give a smaller one.");
            }
        }
        JsonLocation at = fault.getLocation();
        String place = at == null ? "" : " (line " + at.getLineNr() + ", column " + at.getColumnNr() + ")";
        return ProblemDocument.of(
                400, null, "The body is not a valid JSON object" + place + ". Mend it, and send it again.");
    }

    private static String value(MismatchedInputException fault) {
        if (fault instanceof InvalidFormatException format) {
            return Words.quote(String.valueOf(format.getValue()));
        }
        try {
            return fault.getProcessor() instanceof JsonParser parser && parser.getText() != null
                    ? Words.quote(parser.getText())
                    : "that value";
        } catch (IOException e) {
            return "that value";
        }
    }

    private static String expected(@Nullable Class<?> type) {
        if (type == null) {
            return "a value of the type that /q/openapi states";
        }
        if (type.isEnum()) {
            return "one of: " + Fields.names(List.of(type.getEnumConstants()));
        }
        return switch (type.getSimpleName().toLowerCase(Locale.ROOT)) {
            case "int", "integer", "long" -> "a whole number";
            case "double" -> "a number";
            case "boolean" -> "true or false";
            case "uuid" -> "an id that this API gave you";
            case "localdate" -> "a date such as 2019-04-01";
            case "string" -> "text";
            default -> "a list";
        };
    }
}
