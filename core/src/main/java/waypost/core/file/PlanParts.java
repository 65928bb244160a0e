package waypost.core.file;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import waypost.core.plan.MoveCheck;
import waypost.core.plan.MoveCheck.Candidate;
import waypost.core.plan.MoveCheck.Outcome;
import waypost.core.plan.Net;

/** The parts of a plan file that only some problems call for. */
final class PlanParts {
    private PlanParts() {}

    static void write(@Nullable Net net, JsonGenerator json) throws IOException {
        if (net == null) {
            return;
        }
        json.writeObjectFieldStart("net");
        json.writeNumberField("objective", net.objective());
        json.writeNumberField("errorS", net.errorS());
        json.writeNumberField("moves", net.moves());
        Json.writeNumberOrNull(json, "moveCostS", net.moveCostS());
        Json.writeNumberOrNull(json, "lowerBound", net.lowerBound());
        json.writeBooleanField("optimal", net.optimal());
        json.writeEndObject();
    }

    static Net readNet(JsonParser parser) throws IOException {
        JsonFields fields = JsonFields.read(parser, "A plan's net", field -> parser.skipChildren());
        return new Net(
                fields.getNumber("objective"),
                fields.getNumber("errorS"),
                (int) fields.getNumber("moves"),
                fields.findNumber("moveCostS"),
                fields.findNumber("lowerBound"),
                fields.isTrue("optimal"));
    }

    static void write(@Nullable MoveCheck check, JsonGenerator json) throws IOException {
        if (check == null) {
            return;
        }
        json.writeObjectFieldStart("moveCheck");
        json.writeStringField("outcome", check.outcome().id());
        json.writeNumberField("folds", check.folds());
        json.writeArrayFieldStart("candidates");
        for (Candidate candidate : check.candidates()) {
            json.writeStartObject();
            Json.writeNumberOrNull(json, "moveCostS", candidate.moveCostS());
            json.writeNumberField("errorS", candidate.errorS());
            json.writeNumberField("moves", candidate.moves());
            json.writeBooleanField("chosen", candidate.chosen());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    static MoveCheck readMoveCheck(JsonParser parser) throws IOException {
        List<Candidate> candidates = new ArrayList<>();
        JsonFields fields = JsonFields.read(parser, "A plan's moveCheck", field -> {
            if (field.equals("candidates")) {
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    candidates.add(readCandidate(parser));
                }
            } else {
                parser.skipChildren();
            }
        });
        for (Outcome outcome : Outcome.values()) {
            if (outcome.id().equals(fields.getText("outcome"))) {
                return new MoveCheck(outcome, (int) fields.getNumber("folds"), candidates);
            }
        }
        throw new JsonParseException(parser, "A plan's moveCheck has no outcome that this version knows.");
    }

    private static Candidate readCandidate(JsonParser parser) throws IOException {
        JsonFields fields = JsonFields.read(parser, "A candidate", field -> parser.skipChildren());
        return new Candidate(
                fields.findNumber("moveCostS"),
                fields.getNumber("errorS"),
                fields.getNumber("moves"),
                fields.isTrue("chosen"));
    }
}
