package waypost.ingest.access;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static waypost.ingest.Api.api;
import static waypost.ingest.Api.assertRefused;
import static waypost.ingest.Api.corridorForm;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import waypost.ingest.Api;

@QuarkusTest
class CrossSiteTest {
    @ParameterizedTest
    @ValueSource(strings = {"https://other.example", "null", "http://localhost:1", "http://localhost.other.example"})
    void aWriteFromAnotherOriginIsRefused(String origin) {
        int before = Api.get("/corridors").getList("").size();
        assertRefused(corridorForm("foreign", "0", "1").header("Origin", origin).post("/corridors"), 403, null, origin);
        assertThat(Api.get("/corridors").getList("")).hasSize(before);
    }

    @Test
    void thePagesOwnOriginMayWrite() {
        assertThat(corridorForm("own", "0", "1")
                        .header("Origin", RestAssured.baseURI + ":" + RestAssured.port)
                        .post("/corridors")
                        .statusCode())
                .isEqualTo(201);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/api/v1/corridors", "/q/health/ready", "/q/metrics", "/q/openapi"})
    void anyRequestUnderAForeignNameIsRefused(String path) {
        assertRefused(
                given().header("Host", "127.0.0.1.other.example:8080").get(path),
                421,
                null,
                "other.example",
                "WAYPOST_ALLOWED_HOSTS");
    }

    @Test
    void aForwardedNameDoesNotStandInForHost() {
        assertRefused(
                api().header("Host", "other.example")
                        .header("X-Forwarded-Host", "localhost")
                        .get("/corridors"),
                421,
                null,
                "other.example");
    }

    @Test
    void withoutSignInEveryoneMayPlan() {
        assertThat(Api.get("/session").getMap(""))
                .containsEntry("signedIn", false)
                .containsEntry("canPlan", true);
    }

    @Test
    void withoutSignInOnlyLoopbackMayBeBound() throws IOException {
        InetAddress everywhere = InetAddress.getByAddress(new byte[4]);
        Exposure.check(InetAddress.getLoopbackAddress(), false);
        Exposure.check(everywhere, true);
        assertThatThrownBy(() -> Exposure.check(everywhere, false)).hasMessageContaining("WAYPOST_OPEN_TO_ALL=true");
    }

    @Test
    void aJsonBodyPastItsLimitIsRefused() {
        byte[] body = ("{\"name\":\"" + "x".repeat(11 << 20) + "\"}").getBytes(StandardCharsets.UTF_8);
        assertRefused(Api.json(body).post("/solves"), 413, null, "10 MB");
    }
}
