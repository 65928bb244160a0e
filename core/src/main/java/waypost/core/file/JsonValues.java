package waypost.core.file;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import waypost.core.problem.InvalidProblemException;

/** Reads the value at a parser's current token, or says in a planner's words what stands there instead. */
final class JsonValues {
    private static final int LONGEST_QUOTE = 40;

    private final JsonParser parser;
    private double[] buffer = new double[256];

    JsonValues(JsonParser parser) {
        this.parser = parser;
    }

    double number(String field) throws IOException {
        if (!parser.currentToken().isNumeric()) {
            throw unexpected(field, field, "a number");
        }
        return parser.getDoubleValue();
    }

    @Nullable
    Double numberOrNull(String field) throws IOException {
        return parser.hasToken(JsonToken.VALUE_NULL) ? null : number(field);
    }

    int wholeNumber(String field, String place) throws IOException {
        double value = parser.currentToken().isNumeric() ? parser.getDoubleValue() : Double.NaN;
        if (value != (int) value) {
            throw unexpected(field, place, value == Math.rint(value) ? "a number nearer to 0" : "a whole number");
        }
        return (int) value;
    }

    @Nullable
    Integer wholeNumberOrNull(String field) throws IOException {
        return parser.hasToken(JsonToken.VALUE_NULL) ? null : wholeNumber(field, field);
    }

    int[] cells(String field) throws IOException {
        expect(JsonToken.START_ARRAY, field, field, "a list of cell numbers");
        IntStream.Builder cells = IntStream.builder();
        for (int entry = 1; parser.nextToken() != JsonToken.END_ARRAY; entry++) {
            cells.add(wholeNumber(field, field + ", entry " + entry));
        }
        return cells.build().toArray();
    }

    double[] valuePerCell(String field, String place) throws IOException {
        expect(JsonToken.START_ARRAY, field, place, "a list with one number per cell");
        int count = 0;
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (!parser.currentToken().isNumeric()) {
                throw unexpected(field, place + ", cell " + (count + 1), "a number");
            }
            if (count == buffer.length) {
                buffer = Arrays.copyOf(buffer, 2 * count);
            }
            buffer[count++] = parser.getDoubleValue();
        }
        return Arrays.copyOf(buffer, count);
    }

    double[][] matrix(String field, String place) throws IOException {
        expect(JsonToken.START_ARRAY, field, place, "a list with one row per period");
        List<double[]> rows = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            rows.add(valuePerCell(field, place + ", period " + (rows.size() + 1)));
        }
        return rows.toArray(new double[0][]);
    }

    void expect(JsonToken token, String field, String place, String wanted) throws IOException {
        if (!parser.hasToken(token)) {
            throw unexpected(field, place, wanted);
        }
    }

    InvalidProblemException unexpected(String field, String place, String wanted) throws IOException {
        return new InvalidProblemException(field, place + " is " + describe() + "; use " + wanted + ".");
    }

    private String describe() throws IOException {
        if (parser.currentToken() == null) {
            return "empty";
        }
        String text = parser.getText();
        String shortText = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return switch (parser.currentToken()) {
            case START_ARRAY -> "a list";
            case START_OBJECT -> "an object";
            case VALUE_STRING -> '"' + shortText + '"';
            default -> shortText;
        };
    }
}
