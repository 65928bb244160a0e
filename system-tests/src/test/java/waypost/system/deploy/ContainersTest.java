package waypost.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import waypost.system.harness.Sources;

/** The Dockerfiles and the Compose file. */
class ContainersTest {
    private static final String OUR_IMAGES = "waypost.system.deploy.Image#NAMES";
    private final JsonNode services = Compose.services();

    @ParameterizedTest
    @FieldSource(OUR_IMAGES)
    void imagesArePinnedAndNotRoot(String name) {
        Image image = Image.named(name);
        assertThat(image.all("FROM")).hasSizeGreaterThan(1).allMatch(base -> base.matches("[^:]+:\\d+\\.\\d+.*"));
        assertThat(image.last("USER")).containsExactly("10001:10001");
        assertThat(services.at("/" + name + "/build/dockerfile").asText())
                .isEqualTo("deploy/images/" + name + ".Dockerfile");
    }

    @ParameterizedTest
    @FieldSource(OUR_IMAGES)
    void imagesBuildWithTheWrappersMaven(String name) {
        String version =
                Sources.read(".mvn/wrapper/maven-wrapper.properties").replaceAll("(?s).*apache-maven-(.*)-bin.*", "$1");
        assertThat(Image.named(name).all("FROM")).anyMatch(base -> base.startsWith("maven:" + version + "-"));
    }

    @Test
    void everyServiceIsCheckedConfinedAndRestarted() {
        assertThat(services.fieldNames())
                .toIterable()
                .containsExactlyInAnyOrder("database", "broker", "ingest", "worker", "simulator");
        assertThat(services).allSatisfy(service -> {
            assertThat(service.at("/healthcheck/test/0").asText()).isEqualTo("CMD");
            assertThat(service.path("restart").asText()).isEqualTo("unless-stopped");
            assertThat(service.path("read_only").asBoolean()).isTrue();
            assertThat(textsOf(service.path("tmpfs"))).containsAnyOf("/tmp", "/tmp:exec");
            service.path("depends_on").forEachEntry((needed, condition) -> {
                assertThat(services.has(needed)).isTrue();
                assertThat(condition.path("condition").asText()).isEqualTo("service_healthy");
            });
        });
    }

    @Test
    void onlyThePageIsPublishedAndOnlyOnLoopback() {
        assertThat(services.findValues("ports"))
                .flatMap(ContainersTest::textsOf)
                .containsExactly("127.0.0.1:8080:8080");
        assertThat(services.at("/ingest/environment/WAYPOST_OPEN_TO_ALL").asText())
                .isEqualTo("true");
    }

    @Test
    void dataIsInVolumesAndWorkersCanMultiply() {
        assertThat(textsOf(services.at("/database/volumes"))).containsExactly("database:/var/lib/postgresql/data");
        assertThat(textsOf(services.at("/broker/volumes"))).containsExactly("broker:/data");
        assertThat(Image.named("broker").entryPoint()).endsWith("/data");
        assertThat(List.of("worker", "simulator"))
                .allSatisfy(name -> assertThat(services.get(name).fieldNames())
                        .toIterable()
                        .doesNotContain("container_name", "ports", "volumes"));
    }

    @Test
    void onlyTheSimulatorsImageHasSumo() {
        assertThat(Image.NAMES)
                .filteredOn(
                        name -> Image.named(name).last("RUN").stream().anyMatch(command -> command.contains(" sumo ")))
                .containsExactly("simulator");
    }

    private static List<String> textsOf(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }
}
