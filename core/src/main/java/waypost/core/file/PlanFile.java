package waypost.core.file;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import waypost.core.plan.MoveCheck;
import waypost.core.plan.Net;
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
        Json.writeNumberOrNull(json, "lowerBound", plan.lowerBound());
        json.writeBooleanField("optimal", plan.optimal());
        json.writeNumberField("solveSeconds", plan.solveSeconds());
        PlanParts.write(plan.net(), json);
        PlanParts.write(plan.moveCheck(), json);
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
        List<int[]> rows = new ArrayList<>();
        List<Net> nets = new ArrayList<>();
        List<MoveCheck> checks = new ArrayList<>();
        JsonFields fields = JsonFields.read(parser, "A plan", field -> {
            switch (field) {
                case "cells" -> readRows(parser, rows);
                case "net" -> nets.add(PlanParts.readNet(parser));
                case "moveCheck" -> checks.add(PlanParts.readMoveCheck(parser));
                default -> parser.skipChildren();
            }
        });
        JsonFields.require(parser, !rows.isEmpty(), "A plan needs cells, with one row per period.");
        boolean estimated = fields.findNumber("estimatedObjective") != null;
        return new Plan(
                rows.toArray(new int[0][]),
                fields.getNumber(estimated ? "estimatedObjective" : "objective"),
                fields.getNumber("errorS"),
                fields.getNumber("flow"),
                fields.findNumber("lowerBound"),
                fields.isTrue("optimal"),
                fields.getNumber("solveSeconds"),
                estimated,
                nets.isEmpty() ? null : nets.get(0),
                checks.isEmpty() ? null : checks.get(0));
    }

    private static void readRows(JsonParser parser, List<int[]> rows) throws IOException {
        JsonFields.require(parser, parser.hasToken(JsonToken.START_ARRAY), "A plan's cells must be a list of rows.");
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            try {
                rows.add(new JsonValues(parser).cells("cells of period " + (rows.size() + 1)));
            } catch (InvalidProblemException fault) {
                throw new JsonParseException(parser, fault.getMessage(), fault);
            }
        }
    }
}
