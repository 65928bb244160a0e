package waypost.ingest;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.common.QuarkusTestResource;
import io.restassured.builder.MultiPartSpecBuilder;
import io.restassured.http.ContentType;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import waypost.core.file.ProblemFile;
import waypost.core.problem.Problem;

/** The API as a script would call it. */
@QuarkusTestResource(RealParts.class)
public final class Api {
    private Api() {}

    public static RequestSpecification api() {
        return given().basePath("/api/v1");
    }

    public static RequestSpecification json(Object body) {
        return api().contentType(ContentType.JSON).body(body);
    }

    public static RequestSpecification file(String field, String fileName, String text) {
        return api().multiPart(field, fileName, text.getBytes(StandardCharsets.UTF_8));
    }

    public static JsonPath read(Response response, int status) {
        assertThat(response.statusCode()).as(response.asString()).isEqualTo(status);
        return response.jsonPath();
    }

    public static JsonPath get(String path) {
        return read(api().get(path), 200);
    }

    public static void assertRefused(Response response, int status, String field, String... inDetail) {
        JsonPath problem = read(response, status);
        assertThat(response.contentType()).startsWith("application/problem+json");
        assertThat(problem.getInt("status")).isEqualTo(status);
        assertThat(problem.getString("field")).isEqualTo(field);
        assertThat(problem.getString("detail")).contains(inDetail);
    }

    public static RequestSpecification corridorForm(String name, String start, String end) {
        return file("markers", "markers.csv", Tables.MARKERS)
                .multiPart(new MultiPartSpecBuilder(name)
                        .controlName("name")
                        .charset(StandardCharsets.UTF_8)
                        .build())
                .multiPart("start", start)
                .multiPart("end", end);
    }

    /** 40 cells, from K0+000 to K4+000. */
    public static String corridor(String name) {
        return read(corridorForm(name, "K0+000", "K4+000").post("/corridors"), 201)
                .getString("id");
    }

    public static void sensors(String corridor, String table) {
        read(file("file", "sensors.csv", table).put("/corridors/{id}/sensors", corridor), 200);
    }

    public static String dataset(String corridor, String table) {
        return read(file("file", "readings.csv", table).post("/corridors/{id}/datasets", corridor), 201)
                .getString("id");
    }

    /** {@code settings} are further JSON members, with single quotes for double ones. */
    public static Response ask(String dataset, String settings) {
        return json(("{'datasetId':'" + dataset + "'," + settings + "}").replace('\'', '"'))
                .post("/solves");
    }

    public static String submit(String dataset, String settings) {
        return read(ask(dataset, settings), 202).getString("id");
    }

    public static JsonPath awaitSolve(String id, Predicate<JsonPath> condition) {
        return await().atMost(Duration.ofMinutes(2)).until(() -> get("/solves/" + id), condition);
    }

    public static JsonPath awaitEnd(String id) {
        return awaitSolve(id, solve -> !List.of("queued", "running").contains(solve.getString("status")));
    }

    public static JsonPath solve(String dataset, String settings) {
        JsonPath solve = awaitEnd(submit(dataset, "'seconds':0.2," + settings));
        assertThat(solve.getString("status")).as(solve.getString("failure")).isEqualTo("done");
        return solve;
    }

    public static int[][] cells(JsonPath solve) {
        return solve.getObject("plan.cells", int[][].class);
    }

    public static Problem problem(String solveId, String days) throws IOException {
        return ProblemFile.read(
                api().get("/solves/{id}/problem?days={days}", solveId, days).asInputStream(), "problem.json");
    }
}
