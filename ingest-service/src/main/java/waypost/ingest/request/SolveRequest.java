package waypost.ingest.request;

import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import waypost.core.problem.Fusion;
import waypost.core.solve.SolverName;
import waypost.ingest.field.Smoothing;
import waypost.ingest.solve.SolveSettings;

/** What a planner asks for. A class and not a record, because a null minStep differs from one left out. */
@Schema(
        description = "What a planner asks for",
        requiredProperties = {"datasetId", "mobileSensors"})
public class SolveRequest {
    public @Nullable UUID datasetId;

    @Schema(examples = "6")
    public @Nullable Integer mobileSensors;

    public @Nullable String name;

    @Schema(description = "By default true where the corridor has some")
    public @Nullable Boolean useFixedSensors;

    @Schema(description = "By default 10, or the data's interval if that is longer")
    public @Nullable Integer periodMinutes;

    @Schema(description = "With to, the hours to plan; by default those that the data covers", examples = "14:00")
    public @Nullable String from;

    @Schema(description = "Exclusive. The hours run past midnight if it is not after from", examples = "19:00")
    public @Nullable String to;

    @Schema(description = "The dates to plan from; by default all but the test days")
    public @Nullable List<String> fitDays;

    @Schema(description = "The dates to judge the plan on; by default the last quarter, or all but the fit days")
    public @Nullable List<String> testDays;

    @Schema(description = "How much the traffic seen counts beside the error: 0 by default, 1 in the paper")
    public @Nullable Double flowWeight;

    @Schema(description = "A mobile reading's standard deviation, as a share of the speed; by default 0.10")
    public @Nullable Double mobileError;

    @Schema(description = "Likewise for fixed sensors; by default 0.05")
    public @Nullable Double fixedError;

    public SolveSettings.@Nullable Noise noise;

    @Schema(
            nullable = true,
            description =
                    "The longest step back between periods, in cells, as 0 or less; null for no limit. 0 if left out.")
    public @Nullable Integer minStep = 0;

    @Schema(nullable = true, description = "The longest step ahead between periods, in cells; null for no limit.")
    public @Nullable Integer maxStep;

    @Schema(description = "Where no mobile sensor may stand")
    public @Nullable List<Integer> closedCells;

    @Schema(description = "Each holds one of the mobile sensors all day")
    public @Nullable List<Integer> pinnedCells;

    @Schema(description = "The least distance from a mobile sensor to any other in use, rounded up to whole cells")
    public @Nullable Double minSpacingM;

    @Schema(description = "The least that a sensor stays anywhere, rounded up to whole periods")
    public @Nullable Integer minStayMinutes;

    @Schema(description = "How long a sensor gives no readings when it moves; at most a period")
    public @Nullable Double moveMinutes;

    @Schema(
            nullable = true,
            description =
                    "The seconds of error, summed over the periods, that a move must save; 0 for free moves. Null or left out, it is chosen by cross-validation, but is 0 with drawn noise or the paper's solver")
    public @Nullable Double moveCostS;

    @Schema(description = "The chance that a sensor, fixed or mobile, is out of service in a period; by default 0")
    public @Nullable Double failureChance;

    @Schema(description = "How mobile readings join fixed ones; by default mean, the paper's rule")
    public @Nullable Fusion fusion;

    public @Nullable SolverName solver;

    @Schema(description = "The time for all the searching that the solve needs; by default 5")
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
        request.pinnedCells = settings.pinnedCells();
        request.minSpacingM = settings.minSpacingM();
        request.minStayMinutes = settings.minStayMinutes();
        request.moveMinutes = settings.moveMinutes();
        request.moveCostS = settings.moveCostS();
        request.failureChance = settings.failureChance();
        request.fusion = settings.fusion();
        request.solver = settings.solver();
        request.seconds = settings.seconds();
        request.seed = settings.seed();
        request.interpolation = settings.interpolation();
        request.smoothing = settings.smoothing();
        return request;
    }
}
