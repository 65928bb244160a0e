package waypost.ingest.simulation;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import waypost.ingest.solve.SolveStatus;
import waypost.job.run.RunReport;

@Schema(description = "One run of a simulation, which becomes a day of its dataset")
public record SimulationRun(
        @Schema(description = "Counted from 1", examples = "1")
        int number,

        @Schema(description = "SUMO's, and that of the vehicles drawn", examples = "1526301748")
        int seed,

        SolveStatus status,

        @Schema(description = "From 0 to 1", examples = "0.4")
        double progress,

        @Schema(description = "Null until it is done") @Nullable
        RunReport report) {

    static SimulationRun of(RunEntity run) {
        return new SimulationRun(run.number, run.seed, run.status, run.progress, run.report);
    }
}
