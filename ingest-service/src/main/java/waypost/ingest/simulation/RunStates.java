package waypost.ingest.simulation;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.Optional;
import java.util.UUID;
import waypost.ingest.job.Dispatch;
import waypost.ingest.job.JobLifecycle;
import waypost.ingest.scenario.Scenarios;
import waypost.ingest.solve.SolveStatus;
import waypost.job.Progress;
import waypost.job.RunJob;
import waypost.job.run.CellReadings;
import waypost.job.run.RunJson;
import waypost.job.run.RunReport;

/** A run's own part of a job's life. The first to fail ends its simulation, and so does the last to finish. */
@ApplicationScoped
@Transactional
public class RunStates extends JobLifecycle<RunEntity> {
    private final Endings endings;

    RunStates(Endings endings) {
        this.endings = endings;
    }

    void finish(UUID runId, CellReadings readings, RunReport report) {
        findOpen(runId).ifPresent(run -> {
            RunReadingsEntity.store(runId, readings);
            run.report = report;
            run.progress = 1;
            end(run, SolveStatus.DONE);
        });
    }

    @Override
    protected Optional<RunEntity> findLocked(UUID id) {
        return RunEntity.find("select simulation.id from RunEntity where id = ?1", id)
                .project(UUID.class)
                .firstResultOptional()
                .flatMap(
                        simulationId -> SimulationEntity.findByIdOptional(simulationId, LockModeType.PESSIMISTIC_WRITE))
                .flatMap(simulation -> super.findLocked(id));
    }

    @Override
    protected Class<RunEntity> type() {
        return RunEntity.class;
    }

    @Override
    protected String noun() {
        return "Run";
    }

    @Override
    protected Dispatch dispatchOf(RunEntity run) {
        return new Dispatch(new RunJob(run.id, run.jobToken), Dispatch.Line.RUNS);
    }

    @Override
    protected byte[] inputOf(RunEntity run) {
        return RunJson.write(Scenarios.of(run.simulation.settings, run.simulation.corridor.chainage(), run.seed))
                .getBytes(UTF_8);
    }

    @Override
    protected void note(RunEntity run, Progress progress) {
        run.progress = Math.min(1, progress.elapsedS() / run.simulation.settings.durationS());
    }

    @Override
    protected String lostTooOften() {
        return "The simulator stopped without an answer " + MOST_ATTEMPTS
                + " times. It may be short of memory: simulate fewer hours, or have its log checked.";
    }

    @Override
    protected void onEnded(RunEntity run) {
        if (run.status == SolveStatus.FAILED) {
            endings.fail(run.simulation, "Run " + run.number + ": " + run.failure);
        } else if (run.simulation.listRuns().stream().allMatch(other -> other.status == SolveStatus.DONE)) {
            endings.keepFinishedRuns(run.simulation, SolveStatus.DONE);
        }
    }
}
