package waypost.ingest.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static waypost.ingest.Api.api;
import static waypost.ingest.Api.get;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import waypost.core.problem.Sample;
import waypost.ingest.Api;

@QuarkusTest
class RoadWorksTest {
    /** A cell of 100 m at 45 km/h. */
    private static final double QUEUED_S = 8;

    @Inject
    RoadWorks demo;

    @Test
    void showsAQueueThatGrowsAndClearsAndWhatPlacementGains() throws IOException {
        QuarkusTransaction.requiringNew().run(demo::load);
        String corridor = get("/corridors").getString("[0].id");
        JsonPath solve = get("/solves/" + get("/solves?corridorId=" + corridor).getString("[0].id"));

        assertThat(get("/datasets/" + solve.getString("datasetId")).getBoolean("simulated"))
                .isTrue();
        for (Sample day : Api.problem(solve.getString("id"), "test").samples()) {
            double[][] periods = day.trueTimeS();
            long worksCells = countQueued(periods[0]);
            assertThat(countQueued(periods[11])).isGreaterThan(worksCells + 20);
            assertThat(countQueued(periods[periods.length - 1])).isLessThan(worksCells + 3);
        }
        assertThat(solve.getBoolean("evaluation.heldOut")).isTrue();
        assertThat(solve.getString("evaluation.advice")).isEqualTo("move");
        assertThat(solve.getDouble("evaluation.errorSPerPeriod"))
                .isLessThan(solve.getDouble("evaluation.baselines.evenSpacing") / 2);
        assertThat(get("/studies?corridorId=" + corridor).getList("status")).containsExactly("done");
        assertThat(api().delete("/corridors/" + corridor).statusCode()).isEqualTo(204);
    }

    private static long countQueued(double[] timesS) {
        return DoubleStream.of(timesS).filter(timeS -> timeS > QUEUED_S).count();
    }
}
