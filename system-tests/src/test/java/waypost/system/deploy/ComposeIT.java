package waypost.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import waypost.system.harness.Api;
import waypost.system.harness.Part;
import waypost.system.harness.Road;
import waypost.system.harness.Sources;

class ComposeIT {
    @Test
    void solvesAndComesBackFromABackup() throws IOException {
        try (var site = new Rehearsal("compose", Compose.workloads())) {
            List.of(site.startDatabase(), site.start("broker")).forEach(Part::awaitReady);
            Part ingest = site.start("ingest");
            List.of(ingest, site.start("worker"), site.start("simulator")).forEach(Part::awaitReady);
            assertThat(site.passes("ingest", Workload.httpProbe(8080, "/q/health/none")))
                    .isFalse();

            var api = new Api(site.addressOf("ingest"), 8080, Map.of("Host", "127.0.0.1:8080"));
            String dataset = api.createDataset(Road.SMALL);
            api.assertEndsWithLegalPlan(api.submit(dataset, 0.2), "done");
            String corridor = api.get("/datasets/" + dataset).get("corridorId").asText();
            api.awaitSimulated(api.simulate(corridor, "'lanes':1,'demandVph':[100]"));
            site.assertNothingWrittenBesideThePrograms();

            Map<String, JsonNode> before = everythingIn(api);
            site.runWithDatabase(Sources.example("docs/deploying.md", "sh", "pg_dump"));
            api.createCorridor(Road.SMALL);
            ingest.stop();
            assertThat(site.passesItsProbes("ingest")).isFalse();
            site.runWithDatabase(Sources.example("docs/deploying.md", "sh", "createdb")
                    + Sources.example("docs/deploying.md", "sh", "pg_restore"));
            ingest.start().awaitReady();

            assertThat(everythingIn(api)).isEqualTo(before);
            api.assertEndsWithLegalPlan(api.submit(dataset, 0.2), "done");
        }
    }

    /** The two demos' and ours. An overlay of true speeds is made from the readings. */
    private static Map<String, JsonNode> everythingIn(Api api) {
        var answers = new LinkedHashMap<String, JsonNode>();
        Map.of(
                        "/corridors", List.of("", "/cells", "/sensors", "/places", "/datasets", "/simulations"),
                        "/solves", List.of("", "/stays", "/overlay?kind=true", "/sections"))
                .forEach((list, views) -> {
                    assertThat(api.get(list)).hasSize(3);
                    for (JsonNode item : api.get(list)) {
                        views.stream()
                                .map(view -> list + "/" + Api.idOf(item) + view)
                                .forEach(path -> answers.put(path, api.get(path)));
                    }
                });
        return answers;
    }
}
