package waypost.system.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import waypost.system.harness.Api;
import waypost.system.harness.Part;
import waypost.system.harness.Road;

/** Plays KEDA's part as well. The overlay without KEDA differs only in having no Jolokia. */
class TrialOverlayIT {
    private final Overlay overlay = Overlay.named("trial-keda");
    private final Keda.ArtemisQueue queue =
            Keda.scalerOf(overlay, "waypost-worker").trigger().metadata();
    private final URI endpoint = URI.create("http://" + queue.managementEndpoint());

    @Test
    void aJobCountsInTheQueueFromBeforeTheFirstWorkerUntilItEnds() throws IOException {
        Map<String, Workload> workloads = overlay.workloads();
        assertThat(workloads.get("broker").hostNames()).contains(endpoint.getHost());
        try (var site = new Rehearsal("trial", workloads)) {
            List.of(site.startDatabase(), site.start("broker")).forEach(Part::awaitReady);
            site.start("ingest").awaitReady();
            var api = new Api(site.addressOf("ingest"), 8080, Map.of("Host", "localhost:8080"));
            Api keda = jolokia(site, Overlay.secret("waypost-broker", "password"));
            Callable<Integer> length = () -> lengthOf(queue, keda);

            String dataset = api.createDataset(Road.SMALL);
            String solve = api.submit(dataset, 120);
            await().until(length, jobs -> jobs > Integer.parseInt(queue.activationQueueLength()));
            site.start("worker").awaitReady();
            api.awaitSolve(solve, state -> state.hasNonNull("plan"));
            assertThat(await().until(length, jobs -> true))
                    .as("a running job keeps its worker")
                    .isEqualTo(1);
            api.post("/solves/" + solve + "/cancel", "");
            api.assertEndsWithLegalPlan(api.submit(dataset, 0.2), "done");
            await().until(length, jobs -> jobs == 0);

            assertARunWaitsForItsSimulator(site, api, keda);
            assertJolokiaGivesNothingElse(site, keda);
            site.assertNothingWrittenBesideThePrograms();
        }
    }

    private void assertARunWaitsForItsSimulator(Rehearsal site, Api api, Api keda) throws IOException {
        Keda.ArtemisQueue runs =
                Keda.scalerOf(overlay, "waypost-simulator").trigger().metadata();
        String simulation = api.simulate(api.createCorridor(Road.SMALL), "'lanes':1,'demandVph':[100]");
        await().until(() -> lengthOf(runs, keda) == 1);
        site.start("simulator").awaitReady();
        api.awaitSimulated(simulation);
        await().until(() -> lengthOf(runs, keda) == 0);
    }

    private static int lengthOf(Keda.ArtemisQueue queue, Api keda) {
        var answer = keda.send(keda.request(queue.messageCountPath())).json(200);
        assertThat(answer.path("status").asInt()).as("%s", answer).isEqualTo(200);
        return answer.get("value").asInt();
    }

    private void assertJolokiaGivesNothingElse(Rehearsal site, Api keda) {
        Api stranger = jolokia(site, "wrong");
        assertThat(stranger.send(stranger.request(queue.messageCountPath())).status())
                .isEqualTo(401);
        String read = queue.messageCountPath();
        for (String path : List.of(
                read.replace("MessageCount", "ConsumerCount"),
                read.replace("/read/", "/exec/").replace("MessageCount", "pause"))) {
            assertThat(keda.send(keda.request(path)).body()).contains("\"status\":403");
        }
    }

    private Api jolokia(Rehearsal site, String password) {
        String account = Overlay.secret("waypost-broker", "username") + ":" + password;
        return new Api(
                site.addressOf("broker"),
                endpoint.getPort(),
                Map.of(
                        "Host", queue.managementEndpoint(),
                        "Origin", endpoint.toString(),
                        "Authorization", "Basic " + Base64.getEncoder().encodeToString(account.getBytes(UTF_8))));
    }
}
