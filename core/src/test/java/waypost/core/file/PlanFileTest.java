package waypost.core.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import waypost.core.plan.Plan;

class PlanFileTest {
    private static final Plan PLAN = new Plan(new int[][] {{1, 2}, {3, 2}}, -0.5, 12.25, 810, null, false, 0.01);

    @Test
    void anEstimatedObjectiveGoesUnderAnotherName() throws IOException {
        Plan estimate = new Plan(new int[][] {{1}}, 0.5, 7, 8, null, false, 1, true, null, null);
        String json = PlanFile.toJson(estimate);

        assertThat(json).contains("\"estimatedObjective\":0.5").doesNotContain("\"objective\"");
        try (JsonParser parser = Json.FACTORY.createParser(json)) {
            parser.nextToken();
            assertThat(PlanFile.read(parser)).isEqualTo(estimate);
        }
    }

    @Test
    void writesEveryField() {
        assertThat(PlanFile.toJson(PLAN))
                .isEqualTo("{\"cells\":[[1,2],[3,2]],\"objective\":-0.5,\"errorS\":12.25,\"flow\":810.0,"
                        + "\"lowerBound\":null,\"optimal\":false,\"solveSeconds\":0.01}");
    }

    @Test
    void readsBackWhatItWroteAndSkipsUnknownFields() throws IOException {
        Plan noSensors = new Plan(new int[][] {{}, {}}, 1 / 3.0, 1e-20, 0, 1 / 3.0, true, 2);

        assertThat(read(PlanFile.toJson(noSensors))).isEqualTo(noSensors);
        assertThat(read(PlanFile.toJson(PLAN).replace("{", "{\"more\":{\"flow\":[1]},")))
                .isEqualTo(PLAN);
    }

    @Test
    void refusesAnIncompletePlan() {
        assertThatThrownBy(() -> read("{\"cells\":[[1]]}"))
                .isInstanceOf(JsonParseException.class)
                .hasMessageContaining("needs objective");
        assertThatThrownBy(() -> read("{\"cells\":[[1.5]]}"))
                .isInstanceOf(JsonParseException.class)
                .hasMessageContaining("period 1, entry 1 is 1.5");
    }

    private static Plan read(String text) throws IOException {
        try (JsonParser parser = Json.FACTORY.createParser(text)) {
            parser.nextToken();
            return PlanFile.read(parser);
        }
    }
}
