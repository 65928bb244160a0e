package waypost.system.faults;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import waypost.system.harness.Api;
import waypost.system.harness.Form;
import waypost.system.harness.Part;
import waypost.system.harness.Ports;
import waypost.system.harness.Road;
import waypost.system.harness.Site;

class SeparatePartsIT {
    @AutoClose
    private static Site site;

    @BeforeAll
    static void start() {
        site = new Site("separate-parts");
    }

    @Test
    void noSolveIsLostAsEachPartIsKilled() {
        new FaultRun(site.api).assertNoSolveIsLost(16, Kills.ofEachPart(site));
    }

    /** Else Kubernetes would restart them, and so end their searches. */
    @Test
    void theServicesStayLiveWithoutTheBroker() {
        site.broker.kill();
        try {
            for (Api service : List.of(site.api, site.workerHealth)) {
                await("the loss to be noticed").atMost(Api.PATIENCE).until(() -> !service.isReady());
                assertThat(service.isLive()).as("%s is live", service).isTrue();
            }
        } finally {
            site.recover();
        }
    }

    @Test
    void progressAndCancelWorkThroughEitherReplica() {
        var other = new Api(Ports.free());
        Part replica = site.addIngest(other);
        String dataset = site.api.createDataset(Road.SMALL);
        replica.awaitReady();

        assertFollowsAndCancels(other, site.api.submit(dataset, 600));
        assertFollowsAndCancels(site.api, other.submit(dataset, 600));
        replica.stop();
    }

    @Test
    void anUploadThatIsCutOffLeavesNothing() throws Exception {
        String path = "/corridors/" + site.api.createCorridor(Road.SMALL) + "/datasets";
        byte[] body = new Form().file("file", new Road(6, 10, 24).readings()).toBytes();
        long rows = countDatasetRows();
        List<Path> files = listTemporaryFiles();

        try (var socket = new Socket(InetAddress.getLoopbackAddress(), site.api.port())) {
            String head = "POST /api/v1%s HTTP/1.1\r\nHost: localhost\r\nContent-Type: %s\r\nContent-Length: %d\r\n\r\n"
                    .formatted(path, Form.CONTENT_TYPE, body.length);
            socket.getOutputStream().write(head.getBytes(US_ASCII));
            socket.getOutputStream().write(body, 0, body.length / 2);
            await().atMost(Api.PATIENCE).until(() -> listTemporaryFiles().size() > files.size());
        }

        await().ignoreExceptions()
                .untilAsserted(() -> assertThat(listTemporaryFiles()).isSubsetOf(files));
        assertThat(site.api.get(path)).isEmpty();
        assertThat(countDatasetRows()).isEqualTo(rows);
    }

    private static void assertFollowsAndCancels(Api api, String id) {
        try (Stream<JsonNode> stream = api.events(id)) {
            Iterator<JsonNode> events = stream.iterator();
            JsonNode event = events.next();
            while (!event.hasNonNull("plan")) {
                event = events.next();
            }
            assertThat(Api.statusOf(event)).isEqualTo("running");

            api.post("/solves/" + id + "/cancel", "").json(200);
            api.assertEndsWithLegalPlan(id, "cancelled");
            while (events.hasNext()) {
                event = events.next();
            }
            assertThat(Api.statusOf(event)).isEqualTo("cancelled");
        }
    }

    private static List<Path> listTemporaryFiles() throws IOException {
        try (Stream<Path> files = Files.walk(site.parts.temporaryFiles())) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    private static long countDatasetRows() throws SQLException {
        try (Connection database = site.connect();
                ResultSet count = database.createStatement()
                        .executeQuery(
                                "select (select count(*) from dataset) + (select count(*) from reading_series)")) {
            count.next();
            return count.getLong(1);
        }
    }
}
