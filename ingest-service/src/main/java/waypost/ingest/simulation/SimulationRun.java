package waypost.ingest.simulation;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import waypost.ingest.solve.SolveStatus;
import waypost.job.run.RunReport;

/** A run as the API shows it. */
public record SimulationRun(
        @Schema(description = "Counted from 1", examples = "1")
        int number,

        @Schema(description = "SUMO's, and that of the vehicles drawn", examples = "1526301748")
        int seed,

        SolveStatus status,

        @Schema(description = "From 0 to 1", examples = "0.4")
        double progress,

        @Schema(
                description =
                        "Once it is done: its vehicles, the warm-up's included; those that had not entered at the end;"
                                + " the most that waited to enter at once; teleports; collisions; and the seconds that it took")
        @Nullable
        RunReport report) {

    static SimulationRun of(RunEntity run) {
        return new SimulationRun(run.number, run.seed, run.status, run.progress, run.report);
    }
}
