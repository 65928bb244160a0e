package waypost.system.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import waypost.system.harness.Api;
import waypost.system.harness.Form;
import waypost.system.harness.Parts;
import waypost.system.harness.Road;
import waypost.system.harness.Site;

/** A benchmark. Waypost's times run from the request until the dataset is there. */
class SimulationTrial {
    private static final int RUNS = 4;
    private static final String ONE_HOUR = "'lanes':2,'demandVph':[2500]";

    @TempDir
    Path copy;

    @Test
    void aRunCostsLittleMoreThanSumoAloneAndRunsSpreadOverSimulators() throws IOException, InterruptedException {
        try (var site = new Site("simulation")) {
            site.addSimulator().awaitReady();
            double overhead = measureOverhead(site);

            String corridor = site.api.createCorridor(Road.SMALL);
            double oneS = measureS(site.api, corridor);
            site.addSimulator().awaitReady();
            double twoS = measureS(site.api, corridor);
            System.out.printf("%d runs: one simulator %.1f s, two %.1f s, ratio %.2f%n", RUNS, oneS, twoS, oneS / twoS);

            assertThat(overhead).isLessThanOrEqualTo(1.3);
            assertThat(oneS / twoS).isGreaterThanOrEqualTo(1.5);
        }
    }

    /** The two run side by side, on a core each, so that a machine whose speed drifts slows both alike. */
    private double measureOverhead(Site site) throws IOException, InterruptedException {
        Form form = new Form()
                .field("name", "The paper's")
                .field("start", "K225+954")
                .field("end", "K247+213")
                .file(
                        "markers",
                        Files.readString(Parts.ROOT.resolve("ingest-service/src/main/resources/demo/markers.csv")));
        String path = "/corridors/"
                + Api.idOf(site.api.upload("POST", "/corridors", form).json(201)) + "/simulations";
        String freeFlow = site.api.get(path + "/presets").at("/0/settings").toString();

        long startNanos = System.nanoTime();
        String id = Api.idOf(site.api.post(path, freeFlow).json(202));
        await().atMost(Api.PATIENCE)
                .until(() -> site.api.get("/simulations/" + id).get("progress").asDouble() > 0);
        copyTheRunsFiles(site.parts.temporaryFiles());
        long aloneStartNanos = System.nanoTime();
        Process sumo = new ProcessBuilder("sumo", "-c", "run.sumocfg")
                .directory(copy.toFile())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.DISCARD)
                .start();
        CompletableFuture<Double> alone = sumo.onExit().thenApply(ended -> secondsSince(aloneStartNanos));
        await().atMost(Duration.ofMinutes(20))
                .pollInterval(Duration.ofSeconds(1))
                .until(() -> site.api.get("/simulations/" + id), Api::hasEnded);
        double waypostS = secondsSince(startNanos);
        JsonNode simulation = site.api.awaitSimulated(id);
        assertThat(sumo.waitFor()).isZero();
        double aloneS = alone.join();

        System.out.printf(
                "The paper's case: Waypost %.1f s, SUMO alone %.1f s, ratio %.2f; %s%n",
                waypostS, aloneS, waypostS / aloneS, simulation.at("/runs/0/report"));
        return waypostS / aloneS;
    }

    private void copyTheRunsFiles(Path temporaryFiles) throws IOException {
        try (Stream<Path> files = Files.find(
                temporaryFiles,
                2,
                (file, about) -> file.getParent().getFileName().toString().startsWith("waypost-run"))) {
            for (Path file : files.toList()) {
                Files.copy(file, copy.resolve(file.getFileName()));
            }
        }
    }

    private static double measureS(Api api, String corridor) {
        long startNanos = System.nanoTime();
        api.awaitSimulated(api.simulate(corridor, ONE_HOUR + ",'runs':" + RUNS));
        return secondsSince(startNanos);
    }

    private static double secondsSince(long startNanos) {
        return (System.nanoTime() - startNanos) / 1e9;
    }
}
