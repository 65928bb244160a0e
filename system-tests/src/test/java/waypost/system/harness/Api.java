package waypost.system.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import waypost.core.file.ProblemFile;
import waypost.core.plan.PlanRules;
import waypost.core.problem.Problem;

/**
 * A client of the service on loopback, which sends these headers with every request.
 * Paths that it takes are under /api/v1, except in {@link #request}.
 */
public record Api(String address, int port, Map<String, String> headers) {
    public static final Duration PATIENCE = Duration.ofMinutes(3);
    private static final String V1 = "/api/v1";
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    public Api(int port) {
        this("127.0.0.1", port, Map.of());
    }

    public record Answer(int status, String body) {
        public JsonNode json(int expectedStatus) {
            assertThat(status).as(body).isEqualTo(expectedStatus);
            return parse(body);
        }
    }

    public HttpRequest.Builder request(String absolutePath) {
        var request = HttpRequest.newBuilder(URI.create("http://" + address + ":" + port + absolutePath));
        headers.forEach(request::header);
        return request.timeout(PATIENCE);
    }

    public Answer send(HttpRequest.Builder request) {
        HttpResponse<String> response = exchange(request, BodyHandlers.ofString());
        return new Answer(response.statusCode(), response.body());
    }

    public boolean isReady() {
        return send(request("/q/health/ready")).status() == 200;
    }

    public boolean isLive() {
        return send(request("/q/health/live")).status() == 200;
    }

    public JsonNode get(String path) {
        return send(request(V1 + path)).json(200);
    }

    /** Single quotes in {@code json} stand for double ones. */
    public Answer post(String path, String json) {
        return send(request(V1 + path)
                .header("Content-Type", "application/json")
                .POST(BodyPublishers.ofString(json.replace('\'', '"'))));
    }

    public Answer upload(String method, String path, Form form) {
        return send(request(V1 + path)
                .header("Content-Type", Form.CONTENT_TYPE)
                .method(method, BodyPublishers.ofByteArray(form.toBytes())));
    }

    /** Stores the road with its fixed sensors, and returns the corridor's id. */
    public String createCorridor(Road road) {
        String id = idOf(upload("POST", "/corridors", road.corridor()).json(201));
        upload("PUT", "/corridors/" + id + "/sensors", road.sensors()).json(200);
        return id;
    }

    /** Stores the road and its readings, and returns the dataset's id. */
    public String createDataset(Road road) {
        Form readings = new Form().file("file", road.readings());
        return idOf(upload("POST", "/corridors/" + createCorridor(road) + "/datasets", readings)
                .json(201));
    }

    /** Returns the solve's id. With fixed sensors and free moves no proof ends a search, so it takes its seconds. */
    public String submit(String datasetId, double seconds) {
        return idOf(trySubmit(datasetId, seconds).json(202));
    }

    public Answer trySubmit(String datasetId, double seconds) {
        return post(
                "/solves",
                "{'datasetId':'" + datasetId + "','mobileSensors':6,'moveCostS':0,'seconds':" + seconds + "}");
    }

    /** Returns the simulation's id. {@code members} are those of the request. */
    public String simulate(String corridorId, String members) {
        return idOf(post("/corridors/" + corridorId + "/simulations", "{" + members + "}")
                .json(202));
    }

    /** The simulation ends well, with a dataset. */
    public JsonNode awaitSimulated(String id) {
        JsonNode simulation =
                await("simulation " + id).atMost(PATIENCE).until(() -> get("/simulations/" + id), Api::hasEnded);
        assertThat(statusOf(simulation)).as("%s", simulation.get("failure")).isEqualTo("done");
        assertThat(simulation.hasNonNull("datasetId")).isTrue();
        return simulation;
    }

    public JsonNode awaitSolve(String id, Predicate<JsonNode> condition) {
        return await("solve " + id).atMost(PATIENCE).until(() -> get("/solves/" + id), condition);
    }

    public JsonNode awaitEnd(String id) {
        return awaitSolve(id, Api::hasEnded);
    }

    /** The solve's events as they come, until it ends. */
    public Stream<JsonNode> events(String id) {
        HttpResponse<Stream<String>> response =
                exchange(request(V1 + "/solves/" + id + "/events"), BodyHandlers.ofLines());
        assertThat(response.statusCode()).isEqualTo(200);
        return response.body()
                .filter(line -> line.startsWith("data:"))
                .map(line -> parse(line.substring("data:".length())));
    }

    /** The solve ends with this status and an evaluated plan that keeps the rules of its own problem file. */
    public JsonNode assertEndsWithLegalPlan(String id, String status) {
        JsonNode solve = awaitEnd(id);
        assertThat(statusOf(solve)).as("solve %s: %s", id, solve.get("failure")).isEqualTo(status);
        assertThat(solve.at("/evaluation/errorSPerPeriod").asDouble()).isPositive();
        int[][] cells = JSON.convertValue(solve.at("/plan/cells"), int[][].class);
        assertThat(PlanRules.findViolation(problem(id), cells)).isEmpty();
        return solve;
    }

    public static String idOf(JsonNode resource) {
        return resource.get("id").asText();
    }

    public static String statusOf(JsonNode solve) {
        return solve.get("status").asText();
    }

    public static boolean hasEnded(JsonNode solve) {
        return !Set.of("queued", "running").contains(statusOf(solve));
    }

    private Problem problem(String id) {
        String file = send(request(V1 + "/solves/" + id + "/problem")).body();
        try {
            return ProblemFile.read(new ByteArrayInputStream(file.getBytes(UTF_8)), "the problem of " + id);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (IOException e) {
            throw new AssertionError("Not JSON: " + json, e);
        }
    }

    public static <T> HttpResponse<T> exchange(HttpRequest.Builder request, HttpResponse.BodyHandler<T> body) {
        try {
            return HTTP.send(request.build(), body);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
