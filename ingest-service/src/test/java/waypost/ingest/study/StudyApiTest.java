package waypost.ingest.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;
import static waypost.ingest.Api.api;
import static waypost.ingest.Api.assertRefused;
import static waypost.ingest.Api.get;
import static waypost.ingest.Api.json;
import static waypost.ingest.Api.read;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import waypost.ingest.Api;
import waypost.ingest.Tables;

@QuarkusTest
class StudyApiTest {
    private String corridor;
    private String dataset;
    private JsonPath solve;

    @BeforeEach
    void solve() {
        corridor = Api.corridor("studies");
        dataset = Api.dataset(corridor, Tables.queue(2));
        solve = Api.solve(dataset, "'mobileSensors':2");
    }

    @AfterEach
    void leaveNoSolveOpen() {
        assertThat(api().delete("/corridors/" + corridor).statusCode()).isEqualTo(204);
    }

    @Test
    void aStudyIsABatchOfOrdinarySolves() {
        String id = finish("'kind':'sensors','values':[3,1,2]").getString("id");
        double errorS = solve.getDouble("evaluation.errorSPerPeriod");
        JsonPath study = get("/studies/" + id + "?targetErrorSPerPeriod=" + (errorS + 0.5));

        assertThat(study.getList("points.value", Double.class)).containsExactly(1.0, 2.0, 3.0);
        assertThat(study.getInt("fewestSensors")).isEqualTo(2);
        assertThat(study.getString("finding")).contains("sensor");
        String third = study.getString("points[2].solveId");
        assertThat(Api.cells(get("/solves/" + third))[0]).hasSize(3);
        assertThat(get("/solves?corridorId=" + corridor).getList("id")).containsExactly(solve.getString("id"));
        assertThat(get("/studies?corridorId=" + corridor).getList("id")).containsExactly(id);
        for (String owner : List.of("/datasets/" + dataset, "/corridors/" + corridor)) {
            assertThat(get(owner).getInt("solveCount")).isOne();
            assertThat(get(owner).getInt("studyCount")).isOne();
        }
        api().delete("/studies/" + id);
        assertRefused(api().get("/solves/" + third), 404, null, third);
    }

    @Test
    void longPeriodsAreJudgedOnTheShortestAndPermanentDetectorsStayPut() {
        JsonPath periods = finish("'kind':'period','values':[10,60]");
        // One period is a parked layout, which cannot beat the best parked layout for the short ones by much.
        assertThat(periods.getDouble("points[1].errorSPerPeriod"))
                .isGreaterThan(0.95 * solve.getDouble("evaluation.baselines.bestFixed"));

        JsonPath bought = finish("'kind':'permanent','values':[2],'mobilePrice':3,'permanentPrice':10");
        assertThat(bought.getList("points.cost", Double.class)).containsExactly(6.0, 20.0);
        JsonPath permanent = get("/solves/" + bought.getString("points[1].solveId"));
        assertThat(permanent.getInt("evaluation.moves")).isZero();
        assertThat(permanent.getDouble("settings.mobileError")).isCloseTo(0.05, within(1e-6));
    }

    @Test
    void aSingleSolvePassesAStudyAndACancelEndsIt() {
        // The paper's annealer proves nothing, and so cannot end early.
        solve = Api.solve(dataset, "'mobileSensors':8,'solver':'paper'");
        String id = read(start("'kind':'sensors','seconds':0.5"), 202).getString("id");
        Api.solve(dataset, "'mobileSensors':1");
        assertThat(get("/studies/" + id).getList("points.status"))
                .filteredOn("queued"::equals)
                .hasSizeGreaterThan(9);

        read(api().post("/studies/" + id + "/cancel"), 200);
        JsonPath ended = awaitEnd(id);
        assertThat(ended.getString("status")).isEqualTo("cancelled");
        assertThat(ended.getString("finding")).isNull();
        assertThat(ended.getDouble("points[0].errorSPerPeriod")).isPositive();
    }

    @Test
    void oneBadValueStoresNothing() {
        assertRefused(start("'kind':'sensors','values':[1,41]"), 422, "mobileSensors", "only 40 open cells");
        assertRefused(start("'kind':'period','values':[10,15]"), 422, "values", "multiples");
        assertRefused(start("'kind':'permanent'"), 422, "mobilePrice", "missing");
        assertThat(get("/studies?corridorId=" + corridor).getList("")).isEmpty();
        assertThat(get("/datasets/" + dataset).getInt("solveCount")).isOne();
    }

    private Response start(String settings) {
        return json(("{'solveId':'" + solve.getString("id") + "'," + settings + "}").replace('\'', '"'))
                .post("/studies");
    }

    private JsonPath finish(String settings) {
        JsonPath study = awaitEnd(read(start(settings), 202).getString("id"));
        assertThat(study.getString("status")).isEqualTo("done");
        return study;
    }

    private static JsonPath awaitEnd(String id) {
        return await().atMost(Duration.ofMinutes(2))
                .until(
                        () -> get("/studies/" + id),
                        study -> !List.of("queued", "running").contains(study.getString("status")));
    }
}
