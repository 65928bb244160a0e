package waypost.system.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static waypost.system.release.Schemas.JSON;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import waypost.core.file.PlanFile;
import waypost.core.file.ProblemFile;
import waypost.core.plan.MoveCheck;
import waypost.core.plan.MoveCheck.Candidate;
import waypost.core.plan.MoveCheck.Outcome;
import waypost.core.plan.Net;
import waypost.core.plan.Plan;
import waypost.core.problem.InvalidProblemException;
import waypost.core.problem.Problem;
import waypost.core.solve.SolveMonitor;
import waypost.core.solve.SolveOptions;
import waypost.core.solve.SolverName;
import waypost.core.solve.Solvers;
import waypost.system.harness.Sources;

/** The JSON Schemas say what the real reader and writers do. */
class FileSchemasTest {
    private static final JsonNode PROBLEM = Schemas.read(Schemas.PROBLEM);
    private static final JsonNode PLAN = Schemas.read(Schemas.PLAN);
    private static final String EVERY_FIELD = """
            {"format": "waypost-problem/1", "mobileSensors": 1, "cellLengthsM": [200, 200, 250, 200], "fixedCells": [2],
             "closedCells": [1], "minStep": null, "maxStep": 2, "flowWeight": 0.5, "mobileError": 0.1, "fixedError": 0.05,
             "pinnedCells": [4], "minSpacingCells": 2, "minStayPeriods": 1, "moveCostS": null, "moveLossShare": 0.5,
             "failureChance": 0.1, "fusion": "weighted",
             "samples": [{"trueTimeS": [[8, 12, 10, 9]], "flow": [[300, 280, 310, 0]],
                          "mobileSpeedKmh": [[90, 60, 90, 80]], "fixedSpeedKmh": [[90, 60, 90, 80]]}]}""";

    @Test
    void aWrittenProblemIsValidAndHasExactlyTheSchemasFields() throws IOException {
        JsonNode written = rewrite(JSON.readTree(EVERY_FIELD));
        assertThat(Schemas.listFaults(PROBLEM, written)).isEmpty();
        assertThat(names(written)).isEqualTo(names(PROBLEM.get("properties")));
        assertThat(names(written.at("/samples/0"))).isEqualTo(names(PROBLEM.at("/$defs/Sample/properties")));
    }

    @Test
    void theDefaultsAreTheReaders() throws IOException {
        for (var field : PROBLEM.get("properties").properties()) {
            if (field.getValue().has("default")) {
                ObjectNode stated =
                        smallest().set(field.getKey(), field.getValue().get("default"));
                assertThat(rewrite(stated)).as(field.getKey()).isEqualTo(rewrite(smallest()));
            }
        }
    }

    @Test
    void bothNeedTheSameFields() throws IOException {
        for (String field : names(smallest())) {
            assertBothJudge(false, smallest().without(field));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | {}
            true  | {"note": "an unknown field"}
            true  | {"minStep": -2, "maxStep": null, "closedCells": [3, 1], "flowWeight": 0, "mobileError": 0.99}
            true  | {"samples": [{"trueTimeS": [[1, 1, 1]], "flow": [[0, 0, 0]], "mobileSpeedKmh": [[1, 1, 1]], "fixedSpeedKmh": null}]}
            false | {"format": "waypost-problem/2"}
            false | {"mobileSensors": -1}
            false | {"mobileSensors": 1.5}
            false | {"mobileSensors": "1"}
            false | {"cellLengthsM": [200, 0, 250]}
            false | {"closedCells": [0]}
            true  | {"closedCells": [1, 1]}
            false | {"minStep": 1}
            false | {"maxStep": -1}
            false | {"flowWeight": -1}
            false | {"mobileError": 1}
            false | {"fixedError": -0.1}
            true  | {"pinnedCells": [1], "moveCostS": null, "moveLossShare": 1, "failureChance": 0.5, "fusion": "cut"}
            false | {"pinnedCells": [0]}
            false | {"minSpacingCells": 0}
            false | {"minStayPeriods": 0}
            false | {"moveCostS": -1}
            false | {"moveCostS": 2e9}
            false | {"moveLossShare": 1.5}
            false | {"failureChance": 0.6}
            false | {"fusion": "median"}
            false | {"samples": []}
            false | {"samples": [{"trueTimeS": [[1, 1, 1]], "flow": [[0, 0, 0]]}]}
            false | {"samples": [{"trueTimeS": [[1, 1, 1]], "flow": [[0, -1, 0]], "mobileSpeedKmh": [[1, 1, 1]]}]}
            """)
    void bothJudgeAProblemAlike(boolean valid, String changes) throws IOException {
        assertBothJudge(valid, smallest().setAll((ObjectNode) JSON.readTree(changes)));
    }

    @Test
    void writtenPlansAreValidAndHaveExactlyTheSchemasFields() throws IOException {
        Plan solved = Solvers.solve(
                read(JSON.readTree(EVERY_FIELD)),
                SolveOptions.ofSteps(SolverName.ROUTES, 1000, 1, 1),
                SolveMonitor.NONE);
        var net = new Net(0.6, 12, 0, null, null, false);
        var check = new MoveCheck(Outcome.CHECKED, 2, List.of(new Candidate(null, 12, 0, true)));
        Plan estimated = new Plan(solved.cells(), 0.5, 10, 20, null, false, 0.01, true, net, check);
        Set<String> written = new HashSet<>();
        for (Plan plan : new Plan[] {solved, estimated}) {
            JsonNode file = JSON.readTree(PlanFile.toJson(plan));
            assertThat(Schemas.listFaults(PLAN, file)).isEmpty();
            written.addAll(names(file));
        }
        assertThat(written).isEqualTo(names(PLAN.get("properties")));
    }

    private static void assertBothJudge(boolean valid, JsonNode file) {
        assertThat(Schemas.listFaults(PROBLEM, file).isEmpty())
                .as("the schema takes %s", file)
                .isEqualTo(valid);
        Throwable refusal = catchThrowable(() -> read(file));
        if (valid) {
            assertThat(refusal).isNull();
        } else {
            assertThat(refusal).isInstanceOf(InvalidProblemException.class);
        }
    }

    private static ObjectNode smallest() throws IOException {
        return (ObjectNode) JSON.readTree(Sources.example("docs/model.md", "json", "waypost-problem/1"));
    }

    private static Problem read(JsonNode file) throws IOException {
        return ProblemFile.read(new ByteArrayInputStream(file.toString().getBytes(UTF_8)), "problem.json");
    }

    private static JsonNode rewrite(JsonNode file) throws IOException {
        var written = new ByteArrayOutputStream();
        ProblemFile.write(read(file), written);
        return JSON.readTree(written.toByteArray());
    }

    private static Set<String> names(JsonNode object) {
        return object.propertyStream().map(Map.Entry::getKey).collect(Collectors.toSet());
    }
}
