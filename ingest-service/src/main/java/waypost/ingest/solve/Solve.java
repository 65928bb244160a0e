package waypost.ingest.solve;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import waypost.core.plan.MoveCheck;
import waypost.core.plan.Plan;
import waypost.ingest.corridor.Sensor;

@Schema(description = "A request for a plan, and what has come of it")
public record Solve(
        UUID id,
        String name,
        UUID corridorId,
        String corridorName,
        UUID datasetId,
        String datasetName,
        SolveStatus status,
        Instant createdAt,

        @Schema(description = "The id of the solve whose plan was changed by hand to make this one") @Nullable
        UUID adjustedFromId,

        @Nullable UUID studyId,
        SolveSettings settings,
        List<Period> periods,

        @Schema(description = "The corridor's, as they were when it was asked for")
        List<Sensor> fixedSensors,

        @Schema(description = "Whether the readings count the vehicles")
        boolean hasFlow,

        @Schema(description = "A sentence on where the true travel times come from")
        String truth,

        List<String> warnings,
        @Schema(description = "Why it failed") @Nullable String failure,

        @Schema(description = "As in a plan file; while the solve runs, the best so far") @Nullable
        Plan plan,

        @Schema(description = "The best layout for the same sensors parked") @Nullable
        List<Integer> parkedCells,

        @Nullable MoveVerdict moveCheck,
        @Nullable Evaluation evaluation,
        @Nullable Proof proof,
        List<ConvergencePoint> convergence) {

    public static Solve of(SolveEntity solve) {
        Setup setup = solve.setup;
        MoveCheck check = solve.plan == null ? null : solve.plan.moveCheck();
        return new Solve(
                solve.id,
                solve.name,
                solve.corridor().id,
                solve.corridor().name,
                solve.dataset.id,
                solve.dataset.name,
                solve.status,
                solve.createdAt,
                solve.adjustedFromId,
                solve.studyId,
                setup.settings(),
                setup.periods(),
                setup.fixedSensors(),
                setup.hasFlow(),
                setup.truth(),
                setup.warnings(),
                solve.failure,
                solve.plan,
                solve.parkedCells,
                check == null
                        ? null
                        : MoveVerdict.of(
                                check, setup.periods().size(), setup.settings().flowWeight() > 0),
                solve.evaluation,
                solve.plan == null || solve.ranges == null
                        ? null
                        : Proof.of(solve.plan, solve.ranges, setup.settings().flowWeight()),
                solve.convergence);
    }
}
