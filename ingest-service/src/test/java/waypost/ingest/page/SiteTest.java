package waypost.ingest.page;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import waypost.ingest.Api;

@QuarkusTest
class SiteTest {
    @Test
    void theFirstScreenHasThePapersCorridorWithAFinishedSolve() {
        JsonPath corridors = Api.get("/corridors");
        assertThat(corridors.getMap("[-1]"))
                .containsAllEntriesOf(Map.of("cellCount", 212, "datasetCount", 2, "solveCount", 1));
        assertThat(corridors.getString("[-1].note")).contains("OpenStreetMap", "approximate");
        JsonPath solve = Api.get("/solves/" + Api.get("/solves").getString("[-1].id"));
        assertThat(solve.getString("status")).isEqualTo("done");
        assertThat(solve.getList("fixedSensors.cell")).containsExactly(38, 68, 111, 140, 157, 189);
        assertThat(solve.getString("truth")).contains("The traffic is simulated.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/corridors/1", "/solves/1?period=3", "/solves/1/crew-sheet"})
    void thePageIsServedAtEachOfItsAddresses(String path) {
        Response page = given().get(path);
        assertThat(page.statusCode()).isEqualTo(200);
        assertThat(page.asString()).contains("<title>Waypost");
        assertThat(page.header("Content-Security-Policy")).startsWith("default-src 'self'");
        assertThat(page.header("Referrer-Policy")).isEqualTo("strict-origin-when-cross-origin");
    }

    @Test
    void unknownAddressesGetProblemDocuments() {
        Api.assertRefused(Api.api().get("/nothing"), 404, null, "nothing at this address");
        Api.assertRefused(Api.api().get("/solves/not-an-id"), 404, null, "nothing at this address");
        Api.assertRefused(Api.api().put("/solves"), 405, null, "method");
    }

    @Test
    void theCommittedSchemaIsTheServedOne() throws IOException {
        var json = new ObjectMapper();
        assertThat(json.readTree(Files.readString(Path.of("openapi.json"))))
                .withFailMessage(
                        "The API changed. Copy target/openapi/openapi.json over openapi.json: the page's types come from it.")
                .isEqualTo(json.readTree(given().get("/q/openapi?format=json").asString()));
    }
}
