package waypost.core.file;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import waypost.core.plan.Plan;
import waypost.core.problem.InvalidProblemException;

/** Reads and writes a plan as a JSON object, alone or inside a larger document. */
public final class PlanFile {
    private PlanFile() {}

    public static void write(Plan plan, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeArrayFieldStart("cells");
        for (int[] row : plan.cells()) {
            json.writeArray(row, 0, row.length);
        }
        json.writeEndArray();
        json.writeNumberField(plan.estimated() ? "estimatedObjective" : "objective", plan.objective());
        json.writeNumberField("errorS", plan.errorS());
        json.writeNumberField("flow", plan.flow());
        Double lowerBound = plan.lowerBound();
        if (lowerBound == null) {
            json.writeNullField("lowerBound");
        } else {
            json.writeNumberField("lowerBound", lowerBound);
        }
        json.writeBooleanField("optimal", plan.optimal());
        json.writeNumberField("solveSeconds", plan.solveSeconds());
        json.writeEndObject();
    }

    public static String toJson(Plan plan) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = Json.FACTORY.createGenerator(text)) {
            write(plan, json);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    /** Reads from the object's opening brace, where the parser must stand, to its closing one. */
    public static Plan read(JsonParser parser) throws IOException {
        require(parser, parser.hasToken(JsonToken.START_OBJECT), "A plan must be a JSON object.");
        List<int[]> rows = new ArrayList<>();
        Map<String, Double> numbers = new HashMap<>();
        boolean optimal = false;
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String field = parser.currentName();
            boolean isNull = parser.nextToken() == JsonToken.VALUE_NULL;
            switch (field) {
                case "cells" -> readRows(parser, rows);
                case "optimal" -> optimal = parser.getBooleanValue();
                case "objective", "estimatedObjective", "errorS", "flow", "lowerBound", "solveSeconds" -> {
                    if (!isNull) {
                        numbers.put(field, parser.getDoubleValue());
                    }
                }
                default -> parser.skipChildren();
            }
        }
        require(parser, !rows.isEmpty(), "A plan needs cells, with one row per period.");
        boolean estimated = numbers.containsKey("estimatedObjective");
        return new Plan(
                rows.toArray(new int[0][]),
                get(parser, numbers, estimated ? "estimatedObjective" : "objective"),
                get(parser, numbers, "errorS"),
                get(parser, numbers, "flow"),
                numbers.get("lowerBound"),
                optimal,
                get(parser, numbers, "solveSeconds"),
                estimated);
    }

    private static void readRows(JsonParser parser, List<int[]> rows) throws IOException {
        require(parser, parser.hasToken(JsonToken.START_ARRAY), "A plan's cells must be a list of rows.");
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            try {
                rows.add(new JsonValues(parser).cells("cells of period " + (rows.size() + 1)));
            } catch (InvalidProblemException fault) {
                throw new JsonParseException(parser, fault.getMessage(), fault);
            }
        }
    }

    private static double get(JsonParser parser, Map<String, Double> numbers, String field) throws IOException {
        Double value = numbers.get(field);
        if (value == null) {
            throw new JsonParseException(parser, "A plan needs " + field + ".");
        }
        return value;
    }

    private static void require(JsonParser parser, boolean holds, String fault) throws IOException {
        if (!holds) {
            throw new JsonParseException(parser, fault);
        }
    }
}
