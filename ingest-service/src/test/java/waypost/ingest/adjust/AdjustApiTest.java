package waypost.ingest.adjust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static waypost.ingest.Api.api;
import static waypost.ingest.Api.assertRefused;
import static waypost.ingest.Api.get;
import static waypost.ingest.Api.json;
import static waypost.ingest.Api.read;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import waypost.core.problem.Problem;
import waypost.core.score.Ranges;
import waypost.core.score.Scorer;
import waypost.ingest.Api;
import waypost.ingest.Tables;

@QuarkusTest
class AdjustApiTest {
    private JsonPath original;
    private String at;

    @BeforeEach
    void solve() {
        String corridor = Api.corridor("adjust");
        Api.sensors(corridor, "km\n2.05\n");
        original = Api.solve(
                Api.dataset(corridor, Tables.queue(2)),
                "'mobileSensors':2,'periodMinutes':30,'maxStep':20,'closedCells':[12],'flowWeight':0.5");
        at = "/solves/" + original.getString("id");
    }

    @Test
    void savingMakesANewPlanAndLeavesTheSolveAsItWas() throws IOException {
        int[][] cells = {{3, 30}, {9, 31}};
        JsonPath trial = read(json(Map.of("cells", cells)).post(at + "/trial"), 200);
        JsonPath saved = read(json(Map.of("cells", cells, "name", "Mine")).post(at + "/adjustments"), 201);
        assertThat(saved.getMap(""))
                .containsAllEntriesOf(
                        Map.of("name", "Mine", "status", "done", "adjustedFromId", original.getString("id")));
        assertThat(saved.getMap("evaluation")).isEqualTo(trial.getMap("evaluation"));
        assertThat(get(at).getMap("")).isEqualTo(original.getMap(""));

        api().delete(at);
        Problem fit = Api.problem(saved.getString("id"), "fit");
        Problem unseen = Api.problem(saved.getString("id"), "test");
        assertThat(saved.getDouble("plan.objective"))
                .isCloseTo(Ranges.of(fit).objective(Scorer.of(fit).totals(cells), 0.5), within(1e-6));
        assertThat(saved.getDouble("evaluation.errorSPerPeriod"))
                .isCloseTo(Scorer.of(unseen).totals(cells).errorS() / 2, withinPercentage(1e-3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [[9,30],[3,31]]  | step_too_small | At 08:30, sensor 1 would move 600 m back, from K0+850 to K0+250. Sensors may only move forward
            [[3,30],[29,31]] | step_too_large | at most 2.0 km ahead
            [[12,30],[13,31]]| closed_cell    | At 08:00, sensor 1 would stand at K1+150, which is closed
            [[3,21],[9,31]]  | fixed_cell     | where a fixed sensor stands
            [[3,9],[9,9]]    | shared_cell    | with another sensor
            [[3,30],[9,41]]  | off_road       | cell 41
            [[3,30],null]    | shape          | 2 rows
            null             | shape          | 2 rows
            """)
    void anIllegalPlaceSaysWhichRuleItBreaks(String cells, String rule, String detail) {
        String body = "{\"cells\":" + cells + "}";
        JsonPath trial = read(json(body).post(at + "/trial"), 200);
        assertThat(trial.getString("violation.rule")).isEqualTo(rule);
        assertThat(trial.getString("violation.detail")).contains(detail);
        assertRefused(json(body).post(at + "/adjustments"), 422, "cells", detail);
        assertRefused(json(body).post(at + "/overlay"), 422, "cells", detail);
    }
}
