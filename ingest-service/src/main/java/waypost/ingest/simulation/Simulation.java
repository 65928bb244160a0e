package waypost.ingest.simulation;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import waypost.ingest.scenario.RunWarnings;
import waypost.ingest.scenario.SimulationSettings;
import waypost.ingest.solve.SolveStatus;

@Schema(description = "A request for simulated traffic, and what has come of it")
public record Simulation(
        UUID id,
        UUID corridorId,
        String name,
        SolveStatus status,

        @Schema(description = "From 0 to 1, over all runs", examples = "0.4")
        double progress,

        @Schema(
                description =
                        "Set once it is done, or cancelled after a run had finished; null again if the dataset is deleted")
        @Nullable
        UUID datasetId,

        @Nullable String failure,

        @Schema(description = "About vehicles that could not enter or were teleported")
        List<String> warnings,

        SimulationSettings settings,
        List<SimulationRun> runs,
        Instant createdAt) {

    static Simulation of(SimulationEntity entity) {
        List<SimulationRun> runs =
                entity.listRuns().stream().map(SimulationRun::of).toList();
        boolean started = runs.stream().anyMatch(run -> run.status() != SolveStatus.QUEUED);
        return new Simulation(
                entity.id,
                entity.corridor.id,
                entity.name,
                started && !entity.status.hasEnded() ? SolveStatus.RUNNING : entity.status,
                runs.stream().mapToDouble(SimulationRun::progress).average().orElse(0),
                entity.datasetId,
                entity.failure,
                RunWarnings.list(runs.stream()
                        .map(SimulationRun::report)
                        .filter(Objects::nonNull)
                        .toList()),
                entity.settings,
                runs,
                entity.createdAt);
    }
}
