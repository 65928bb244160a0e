package waypost.ingest.request;

import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import waypost.core.solve.SolverName;
import waypost.ingest.field.Smoothing;
import waypost.ingest.solve.SolveSettings;

/** What a planner asks for. A class and not a record, because a null minStep differs from one left out. */
@Schema(requiredProperties = {"datasetId", "mobileSensors"})
public class SolveRequest {
    public @Nullable UUID datasetId;
    public @Nullable Integer mobileSensors;
    public @Nullable String name;
    public @Nullable Boolean useFixedSensors;
    public @Nullable Integer periodMinutes;
    public @Nullable String from;
    public @Nullable String to;
    public @Nullable List<String> fitDays;
    public @Nullable List<String> testDays;
    public @Nullable Double flowWeight;
    public @Nullable Double mobileError;
    public @Nullable Double fixedError;
    public SolveSettings.@Nullable Noise noise;

    @Schema(
            nullable = true,
            description =
                    "The longest step back between periods, in cells, as 0 or less; null for no limit. 0 if left out.")
    public @Nullable Integer minStep = 0;

    @Schema(nullable = true, description = "The longest step ahead between periods, in cells; null for no limit.")
    public @Nullable Integer maxStep;

    public @Nullable List<Integer> closedCells;
    public @Nullable SolverName solver;
    public @Nullable Double seconds;
    public @Nullable Long seed;
    public SolveSettings.@Nullable Interpolation interpolation;
    public @Nullable Smoothing smoothing;

    /** The request that gives these settings. */
    public static SolveRequest like(UUID datasetId, SolveSettings settings) {
        var request = new SolveRequest();
        request.datasetId = datasetId;
        request.mobileSensors = settings.mobileSensors();
        request.useFixedSensors = settings.useFixedSensors();
        request.periodMinutes = settings.periodMinutes();
        request.from = settings.from();
        request.to = settings.to();
        request.fitDays = settings.fitDays().isEmpty() ? null : settings.fitDays();
        request.testDays = settings.testDays();
        request.flowWeight = settings.flowWeight();
        request.mobileError = settings.mobileError();
        request.fixedError = settings.fixedError();
        request.noise = settings.noise();
        request.minStep = settings.minStep();
        request.maxStep = settings.maxStep();
        request.closedCells = settings.closedCells();
        request.solver = settings.solver();
        request.seconds = settings.seconds();
        request.seed = settings.seed();
        request.interpolation = settings.interpolation();
        request.smoothing = settings.smoothing();
        return request;
    }
}
