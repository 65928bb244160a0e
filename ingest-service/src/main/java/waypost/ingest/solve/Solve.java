package waypost.ingest.solve;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import waypost.core.plan.Plan;
import waypost.ingest.corridor.Sensor;

/** A solve as the API shows it. While it runs, {@code plan} is the best so far. */
public record Solve(
        UUID id,
        String name,
        UUID corridorId,
        String corridorName,
        UUID datasetId,
        String datasetName,
        SolveStatus status,
        Instant createdAt,
        @Nullable UUID adjustedFrom,
        @Nullable UUID studyId,
        SolveSettings settings,
        List<Period> periods,
        List<Sensor> fixedSensors,
        boolean hasFlow,
        String truth,
        List<String> warnings,
        @Nullable String failure,
        @Nullable Plan plan,
        @Nullable Evaluation evaluation,
        @Nullable Proof proof,
        List<ConvergencePoint> convergence) {

    public static Solve of(SolveEntity solve) {
        Setup setup = solve.setup;
        return new Solve(
                solve.id,
                solve.name,
                solve.corridor().id,
                solve.corridor().name,
                solve.dataset.id,
                solve.dataset.name,
                solve.status,
                solve.createdAt,
                solve.adjustedFrom,
                solve.studyId,
                setup.settings(),
                setup.periods(),
                setup.fixedSensors(),
                setup.hasFlow(),
                setup.truth(),
                setup.warnings(),
                solve.failure,
                solve.plan,
                solve.evaluation,
                solve.plan == null || solve.ranges == null
                        ? null
                        : Proof.of(solve.plan, solve.ranges, setup.settings().flowWeight()),
                solve.convergence);
    }
}
