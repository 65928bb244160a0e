package waypost.ingest.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static waypost.ingest.Api.api;
import static waypost.ingest.Api.assertRefused;
import static waypost.ingest.Api.get;
import static waypost.ingest.Api.json;
import static waypost.ingest.Api.read;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import org.junit.jupiter.api.Test;
import waypost.ingest.Api;
import waypost.ingest.Tables;

@QuarkusTest
class EvidenceApiTest {
    @Test
    void addsUpToTheEvaluationAndTriesEachSensorsDeath() {
        String corridor = Api.corridor("evidence");
        Api.sensors(corridor, "name,km\nOld loop,2\n");
        JsonPath solve = Api.solve(Api.dataset(corridor, Tables.queue(7)), "'mobileSensors':2");
        JsonPath evidence = get("/solves/" + solve.getString("id") + "/evidence");

        double errorS = solve.getDouble("evaluation.errorSPerPeriod");
        assertThat(evidence.getDouble("errorSPerPeriod"))
                .isCloseTo(errorS, within(1e-3))
                .isStrictlyBetween(evidence.getDouble("lowSPerPeriod"), evidence.getDouble("highSPerPeriod"));
        assertThat(evidence.getDouble("errorSByCell.sum()")).isCloseTo(errorS, within(1e-3));
        assertThat(evidence.getDouble("trip.errorS")).isLessThan(errorS);
        assertThat(evidence.getList("days.day")).containsExactly("2025-03-08", "2025-03-09");
        assertThat(evidence.getList("outages.sensor")).containsExactlyInAnyOrder("Sensor 1", "Sensor 2", "Old loop");
        // Nine detectors in forty cells.
        assertThat(evidence.getDouble("truthShares.interpolated")).isCloseTo(31 / 40.0, within(1e-6));
        assertThat(evidence.getList("warnings", String.class))
                .anyMatch(warning -> warning.contains("5 weekdays with 2 weekend days"));
    }

    @Test
    void judgesAPlanOrALayoutOnAnotherDataset() {
        String corridor = Api.corridor("other days");
        JsonPath solve = Api.solve(Api.dataset(corridor, Tables.queue(1)), "'mobileSensors':2");
        String at = "/solves/" + solve.getString("id") + "/evidence?datasetId=";
        String april = Api.dataset(corridor, Tables.queue(1).replace("2025-03", "2025-04"));

        JsonPath evidence = get(at + april);
        assertThat(evidence.getBoolean("heldOut")).isTrue();
        assertThat(evidence.getDouble("errorSPerPeriod"))
                .isCloseTo(solve.getDouble("evaluation.errorSPerPeriod"), within(1e-3));
        assertThat(get(at + Api.dataset(corridor, Tables.queue(2))).getBoolean("heldOut"))
                .isFalse();
        assertThat(get(at + Api.dataset(corridor, Tables.queue(1).replace("2025-03-03T", "")))
                        .getBoolean("heldOut"))
                .isFalse();
        JsonPath evenLayout = read(json("{\"cells\":[[11,31]]}").post(at + april), 200);
        assertThat(evenLayout.getDouble("errorSPerPeriod")).isEqualTo(evidence.getDouble("evenSpacingSPerPeriod"));
        assertRefused(
                api().get(at + Api.dataset(Api.corridor("elsewhere"), Tables.queue(1))),
                422,
                "datasetId",
                "another corridor");
    }
}
