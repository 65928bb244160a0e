package waypost.system.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import waypost.system.harness.Api;
import waypost.system.harness.Site;

class StoredDataIT {
    /** Routes that work on a stored solve, and whose figures a later version may improve. */
    private static final List<String> VIEWS =
            List.of("/evidence", "/overlay?kind=fused", "/sections", "/visits", "/export?format=xlsx");

    @ParameterizedTest(allowZeroInvocations = true)
    @MethodSource("waypost.system.release.Release#every")
    void opensAReleasesDatabaseWholeAndRefusesANewerOne(Release release) throws IOException {
        Records records = Records.read(release.records());
        try (var site = new Site("release-" + release.version(), true, empty -> restore(release, empty))) {
            Api api = site.api;
            records.answers().forEach((path, before) -> assertKept(path, before, api.get(path)));
            api.assertEndsWithLegalPlan(records.waitingSolve(), "done");
            records.solveRequests().forEach((id, request) -> {
                for (String view : VIEWS) {
                    assertThat(api.send(api.request("/api/v1/solves/" + id + view))
                                    .status())
                            .as(view)
                            .isEqualTo(200);
                }
                String again = Api.idOf(api.post("/solves", request).json(202));
                assertKept(request, api.get("/solves/" + id + "/problem"), api.get("/solves/" + again + "/problem"));
            });
            assertKeepsItsFinishedRuns(api, records.halfDoneSimulation());
            assertRefusedOnceNewer(site);
        }
    }

    private static void restore(Release release, Site site) {
        site.runClient("psql", "--no-psqlrc", "--set=ON_ERROR_STOP=1", "--file=" + release.database());
        Tables.assertNoneIsEmpty(site);
    }

    /** Fields may have been added, and sentences reworded. */
    private static void assertKept(String place, JsonNode before, JsonNode now) {
        assertThat(now.getNodeType()).as(place).isEqualTo(before.getNodeType());
        if (before.isObject()) {
            before.forEachEntry((name, value) -> assertKept(place + "." + name, value, now.path(name)));
        } else if (before.isArray()) {
            assertThat(now.size()).as("the size of " + place).isEqualTo(before.size());
            for (int i = 0; i < before.size(); i++) {
                assertKept(place + "[" + i + "]", before.get(i), now.get(i));
            }
        } else if (before.isNumber()) {
            assertThat(now.asDouble()).as(place).isCloseTo(before.asDouble(), within(1e-6));
        } else if (!before.asText().endsWith(".")) {
            assertThat(now.asText()).as(place).isEqualTo(before.asText());
        }
    }

    private static void assertKeepsItsFinishedRuns(Api api, String simulation) {
        JsonNode cancelled =
                api.post("/simulations/" + simulation + "/cancel", "").json(200);
        JsonNode dataset = api.get("/datasets/" + cancelled.get("datasetId").asText());
        assertThat(dataset.get("readingCount").asInt()).isPositive();
    }

    private static void assertRefusedOnceNewer(Site site) {
        site.ingest.stop();
        Tables.query(site, """
                insert into flyway_schema_history
                    (installed_rank, version, description, type, script, checksum, installed_by, execution_time, success)
                values (9999, '9999', 'later', 'SQL', 'V9999__later.sql', 1, 'waypost', 1, true)""");
        List<String> before = Tables.dump(site);
        assertThat(site.ingest.start().awaitExit()).isEqualTo(1);
        assertThat(site.ingest.log()).contains("The database is from a newer Waypost");
        assertThat(Tables.dump(site)).isEqualTo(before);
    }
}
