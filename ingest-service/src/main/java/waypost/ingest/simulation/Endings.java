package waypost.ingest.simulation;

import io.quarkus.logging.Log;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import waypost.ingest.corridor.CorridorEntity;
import waypost.ingest.dataset.DatasetEntity;
import waypost.ingest.dataset.ReadingStore;
import waypost.ingest.readings.Readings;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.ingest.scenario.RunDays;
import waypost.ingest.scenario.RunWarnings;
import waypost.ingest.solve.SolveStatus;
import waypost.ingest.traffic.Answers;
import waypost.ingest.traffic.Intake;
import waypost.job.run.RunReport;

/** Ends a locked simulation, in the caller's transaction. Runs that are still open stop at their next heartbeat. */
@Singleton
final class Endings {
    private final ReadingStore store;

    Endings(ReadingStore store) {
        this.store = store;
    }

    /** Makes a dataset of the runs that are done, if any is. */
    void keepFinishedRuns(SimulationEntity simulation, SolveStatus status) {
        List<RunEntity> done = simulation.listRuns().stream()
                .filter(run -> run.status == SolveStatus.DONE)
                .toList();
        try {
            if (!done.isEmpty()) {
                simulation.datasetId = storeDataset(simulation, done).id;
            }
            end(simulation, status, null);
        } catch (Refusal e) {
            fail(simulation, "No vehicle was measured on the corridor. Raise the demand, or lengthen the warm-up.");
        }
    }

    void fail(SimulationEntity simulation, @Nullable String reason) {
        end(simulation, SolveStatus.FAILED, reason);
    }

    private static void end(SimulationEntity simulation, SolveStatus status, @Nullable String failure) {
        simulation.status = status;
        simulation.failure = failure;
        for (RunEntity run : simulation.listRuns()) {
            run.status = run.status.hasEnded() ? run.status : SolveStatus.CANCELLED;
            RunReadingsEntity.delete("runId", run.id);
        }
        Log.infof("Simulation %s: %s%s", simulation.id, status, failure == null ? "" : ": " + failure);
    }

    private DatasetEntity storeDataset(SimulationEntity simulation, List<RunEntity> done) {
        CorridorEntity corridor = simulation.corridor;
        var days = new RunDays(new Intake(corridor.chainage(), corridor.line(), corridor.zone(), Answers.NONE));
        done.forEach(run -> days.add(run.number, RunReadingsEntity.read(run.id)));
        Readings readings = days.finish();
        List<RunReport> reports =
                done.stream().map(run -> Objects.requireNonNull(run.report)).toList();
        List<String> warnings = new ArrayList<>(RunWarnings.list(reports));
        if (done.size() < simulation.settings.runs()) {
            warnings.add("The simulation was cancelled after " + done.size() + " of its " + simulation.settings.runs()
                    + " runs.");
        }
        warnings.addAll(readings.warnings());
        DatasetEntity dataset = store.store(
                corridor,
                simulation.name,
                new Readings(readings.stations(), readings.zone(), readings.coverage(), warnings));
        dataset.note = Words.count(done.size(), "run") + " of Eclipse SUMO "
                + reports.stream().map(RunReport::sumoVersion).distinct().collect(Collectors.joining(" and "))
                + ", from seed " + simulation.settings.seed() + ", with arbitrary dates and clock times.";
        return dataset;
    }
}
