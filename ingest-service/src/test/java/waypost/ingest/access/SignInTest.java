package waypost.ingest.access;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static waypost.ingest.Api.api;
import static waypost.ingest.Api.assertRefused;
import static waypost.ingest.Api.read;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.oidc.runtime.OidcUtils;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.QuarkusTestProfile;
import io.quarkus.test.junit.TestProfile;
import io.restassured.RestAssured;
import io.restassured.builder.RequestSpecBuilder;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.crypto.SecretKey;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import waypost.ingest.Api;
import waypost.ingest.Tables;
import waypost.ingest.solve.SolveEntity;

@QuarkusTest
@TestProfile(SignInTest.WithProvider.class)
class SignInTest {
    public static class WithProvider implements QuarkusTestProfile {
        @Override
        public List<TestResourceEntry> testResources() {
            return List.of(new TestResourceEntry(LoopbackProvider.class));
        }
    }

    Function<Map<String, Object>, String> tokens;

    @AfterEach
    void forgetTheToken() {
        RestAssured.requestSpecification = null;
    }

    @Test
    void theApiRefusesAMissingOrInvalidTokenWithoutARedirect() {
        Response none = api().redirects().follow(false).get("/corridors");
        assertRefused(none, 401, null, "not signed in");
        assertThat(none.header("WWW-Authenticate")).isEqualTo("Bearer");
        List<Map<String, Object>> invalid = List.of(
                Map.of("exp", Instant.now().getEpochSecond() - 120),
                Map.of("iss", "https://other.example"),
                Map.of("aud", "another-service"),
                Map.of("forged", true));
        for (Map<String, Object> claims : invalid) {
            bear(tokens.apply(claims));
            assertRefused(api().get("/corridors"), 401, null, "not valid");
        }
        bear("not-a-token");
        assertRefused(api().get("/corridors"), 401, null, "not valid");
    }

    @Test
    void aPlannerSolvesAndAViewerOnlyLooks() {
        bear(tokens.apply(Map.of()));
        String corridor = Api.corridor("roles");
        String dataset = Api.dataset(corridor, Tables.queue(1));
        JsonPath solve = Api.solve(dataset, "'mobileSensors':2");
        String at = "/solves/" + solve.getString("id");
        Map<String, int[][]> draft = Map.of("cells", Api.cells(solve));

        bear(tokens.apply(Map.of("roles", List.of("viewer"))));
        assertThat(Api.get("/session").getBoolean("canPlan")).isFalse();
        assertThat(read(Api.json(draft).post(at + "/trial"), 200).getString("violation"))
                .isNull();
        Stream.of(
                        Api.corridorForm("no", "0", "1").post("/corridors"),
                        Api.ask(dataset, "'mobileSensors':2"),
                        Api.json(draft).post(at + "/adjustments"),
                        api().post(at + "/cancel"),
                        Api.json(Map.of("name", "no")).patch(at),
                        api().delete("/corridors/" + corridor))
                .forEach(write -> assertRefused(write, 403, null, "role planner"));
        assertThat(Api.get(at).getMap("")).isEqualTo(solve.getMap(""));

        bear(tokens.apply(Map.of("roles", List.of("accountant"))));
        assertRefused(api().get(at), 403, null, "role viewer or planner");
    }

    @Test
    void aWorkersTokenOpensNothingButItsClaim() {
        bear(tokens.apply(Map.of()));
        String id = Api.solve(Api.dataset(Api.corridor("token"), Tables.queue(1)), "'mobileSensors':2")
                .getString("id");
        assertThat(given().post("/internal/jobs/{id}/claim", id).statusCode())
                .as("a planner is no worker")
                .isEqualTo(404);
        bear(QuarkusTransaction.requiringNew().call(() -> SolveEntity.get(UUID.fromString(id)).jobToken));
        assertRefused(api().get("/solves/{id}/problem", id), 401, null, "not valid");
    }

    @Test
    void aBrowserSignsInByRedirectReturnsToItsViewAndSignsOut() throws IOException, InterruptedException {
        HttpClient browser = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .cookieHandler(new CookieManager())
                .followRedirects(HttpClient.Redirect.NORMAL)
                .build();
        HttpResponse<String> page = visit(browser, "/solves/1?period=3");
        assertThat(page.body()).contains("<title>Waypost");
        assertThat(page.uri().toString()).endsWith("/solves/1?period=3");
        assertThat(JsonPath.from(visit(browser, "/api/v1/session").body()).getMap(""))
                .isEqualTo(Map.of("signedIn", true, "userName", "planner-1", "canPlan", true));

        assertThat(visit(browser, "/sign-out").body()).contains("signed out");
        assertThat(visit(browser, "/api/v1/session").statusCode()).isEqualTo(401);
    }

    @Test
    void anApiCallRenewsASessionThatHasExpired() throws IOException, InterruptedException {
        var cookies = new CookieManager();
        HttpClient.Builder client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).cookieHandler(cookies);
        String provider =
                visit(client.build(), "/").headers().firstValue("Location").orElseThrow();
        HttpClient browser = client.followRedirects(HttpClient.Redirect.NORMAL).build();
        browser.send(
                HttpRequest.newBuilder(URI.create(provider + LoopbackProvider.BRIEFLY))
                        .build(),
                HttpResponse.BodyHandlers.discarding());

        Thread.sleep(1000L * (LoopbackProvider.BRIEF_S + 1));
        assertThat(JsonPath.from(visit(browser, "/api/v1/session").body()).getString("userName"))
                .isEqualTo("renewed");
    }

    @Test
    void aSignInCanEndAtAnotherReplica() throws Exception {
        Map<String, String> cookies = given().redirects().follow(false).get("/").cookies();
        String state = cookies.values().iterator().next().split("\\|", -1)[1];
        SecretKey key = OidcUtils.createSecretKeyFromDigest(
                Provider.stateSecret(LoopbackProvider.SECRET).getBytes(StandardCharsets.UTF_8));
        assertThat(OidcUtils.decryptJson(state, key).getString("code_verifier")).isNotEmpty();
    }

    @Test
    void theProvidersClockMayBeALittleAhead() {
        bear(tokens.apply(Map.of("nbf", Instant.now().getEpochSecond() + 20)));
        assertThat(api().get("/corridors").statusCode()).isEqualTo(200);
    }

    @Test
    void aDamagedSessionIsNoSession() {
        assertRefused(
                api().cookie("q_session", "damaged").redirects().follow(false).get("/session"),
                401,
                null,
                "not signed in");
    }

    @Test
    void behindATlsProxyTheProviderSendsTheBrowserBackByHttps() {
        Response redirect = given().header("Host", "waypost.example")
                .header("X-Forwarded-Proto", "https")
                .redirects()
                .follow(false)
                .get("/");
        assertThat(redirect.header("Location")).contains("redirect_uri=https%3A%2F%2Fwaypost.example%2Fsign-in");
        assertThat(redirect.header("Set-Cookie")).containsIgnoringCase("secure");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/q/health/live", "/q/health/ready", "/q/metrics", "/q/openapi"})
    void probesAndMetricsNeedNoSignIn(String path) {
        assertThat(given().redirects().follow(false).get(path).statusCode()).isEqualTo(200);
    }

    private static void bear(String token) {
        RestAssured.requestSpecification = null;
        RestAssured.requestSpecification = new RequestSpecBuilder()
                .setPort(RestAssured.port)
                .addHeader("Authorization", "Bearer " + token)
                .build();
    }

    private static HttpResponse<String> visit(HttpClient browser, String path)
            throws IOException, InterruptedException {
        return browser.send(
                HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + RestAssured.port + path))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }
}
