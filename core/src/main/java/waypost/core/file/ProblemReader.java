package waypost.core.file;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import waypost.core.problem.Fusion;
import waypost.core.problem.InvalidProblemException;
import waypost.core.problem.MoveTerms;
import waypost.core.problem.Problem;
import waypost.core.problem.Sample;
import waypost.core.problem.StepWindow;

/** Turns the tokens of a problem file into a problem. Fields come in any order; unknown ones are skipped. */
final class ProblemReader {
    private static final List<String> REQUIRED = List.of("format", "mobileSensors", "cellLengthsM", "samples");
    private static final Set<String> MATRICES = Set.of("trueTimeS", "flow", "mobileSpeedKmh", "fixedSpeedKmh");

    private final JsonParser parser;
    private final JsonValues values;
    private final Problem.Builder builder = Problem.builder();
    private StepWindow window = StepWindow.FORWARD;
    private MoveTerms terms = MoveTerms.FREE;

    ProblemReader(JsonParser parser) {
        this.parser = parser;
        values = new JsonValues(parser);
    }

    Problem read() throws IOException {
        parser.nextToken();
        values.expect(JsonToken.START_OBJECT, "", "the content", "a JSON object of format " + ProblemFile.FORMAT);
        Set<String> seen = new HashSet<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String field = parser.currentName();
            parser.nextToken();
            seen.add(field);
            readField(field);
        }
        requireEnd();
        for (String field : REQUIRED) {
            if (!seen.contains(field)) {
                throw new InvalidProblemException(
                        field,
                        field + " is missing; add it. A file of format " + ProblemFile.FORMAT + " needs "
                                + String.join(", ", REQUIRED) + ".");
            }
        }
        return builder.window(window).moveTerms(terms).build();
    }

    private void readField(String field) throws IOException {
        switch (field) {
            case "format" -> requireFormat();
            case "mobileSensors" -> builder.mobileSensors(values.wholeNumber(field, field));
            case "cellLengthsM" -> builder.cellLengthsM(values.valuePerCell(field, field));
            case "fixedCells" -> builder.fixedCells(values.cells(field));
            case "closedCells" -> builder.closedCells(values.cells(field));
            case "minStep" -> window = new StepWindow(values.wholeNumberOrNull(field), window.maxStep());
            case "maxStep" -> window = new StepWindow(window.minStep(), values.wholeNumberOrNull(field));
            case "pinnedCells" -> builder.pinnedCells(values.cells(field));
            case "minSpacingCells" -> builder.minSpacingCells(values.wholeNumber(field, field));
            case "minStayPeriods" ->
                terms = new MoveTerms(terms.costS(), values.wholeNumber(field, field), terms.lossShare());
            case "moveCostS" -> terms = terms.withCostS(values.numberOrNull(field));
            case "moveLossShare" -> terms = new MoveTerms(terms.costS(), terms.minStayPeriods(), values.number(field));
            case "failureChance" -> builder.failureChance(values.number(field));
            case "fusion" -> builder.fusion(readFusion());
            case "flowWeight" -> builder.flowWeight(values.number(field));
            case "mobileError" -> builder.mobileError(values.number(field));
            case "fixedError" -> builder.fixedError(values.number(field));
            case "samples" -> builder.samples(readSamples());
            default -> parser.skipChildren();
        }
    }

    private void requireFormat() throws IOException {
        if (!ProblemFile.FORMAT.equals(parser.getText())) {
            throw values.unexpected("format", "format", '"' + ProblemFile.FORMAT + '"');
        }
    }

    private Fusion readFusion() throws IOException {
        Optional<Fusion> fusion = Fusion.find(parser.getText());
        if (fusion.isEmpty()) {
            throw values.unexpected("fusion", "fusion", "\"mean\", \"weighted\" or \"cut\"");
        }
        return fusion.get();
    }

    private void requireEnd() throws IOException {
        int line = parser.currentLocation().getLineNr();
        String fault = "more text follows the problem's closing brace on line " + line + "; remove it.";
        try {
            if (parser.nextToken() != null) {
                throw new InvalidProblemException("", fault);
            }
        } catch (JsonProcessingException junk) {
            throw new InvalidProblemException("", fault);
        }
    }

    private List<Sample> readSamples() throws IOException {
        values.expect(JsonToken.START_ARRAY, "samples", "samples", "a list with one object per day or run");
        List<Sample> samples = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            samples.add(readSample("sample " + (samples.size() + 1)));
        }
        return samples;
    }

    private Sample readSample(String place) throws IOException {
        values.expect(JsonToken.START_OBJECT, "samples", place, "an object with trueTimeS, flow and mobileSpeedKmh");
        Map<String, double[][]> matrices = new HashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String field = parser.currentName();
            if (parser.nextToken() != JsonToken.VALUE_NULL && MATRICES.contains(field)) {
                matrices.put(field, values.matrix(field, field + " of " + place));
            } else {
                parser.skipChildren();
            }
        }
        return new Sample(
                get(matrices, "trueTimeS", place),
                get(matrices, "flow", place),
                get(matrices, "mobileSpeedKmh", place),
                matrices.get("fixedSpeedKmh"));
    }

    private static double[][] get(Map<String, double[][]> matrices, String field, String place) {
        double[][] matrix = matrices.get(field);
        if (matrix == null) {
            throw new InvalidProblemException(
                    field, field + " of " + place + " is missing; add it, with one row per period.");
        }
        return matrix;
    }
}
