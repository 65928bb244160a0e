package waypost.ingest.request;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import waypost.core.problem.Fusion;
import waypost.core.solve.SolverName;
import waypost.ingest.corridor.Sensor;
import waypost.ingest.field.Smoothing;
import waypost.ingest.field.Window;
import waypost.ingest.readings.Clock;
import waypost.ingest.readings.Coverage;
import waypost.ingest.refusal.Fields;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.ingest.solve.SolveSettings;

/** The defaults and limits of the settings that do not depend on the readings. They are checked before any is read. */
final class SettingRules {
    private static final int MOST_SENSORS = 500;
    private static final double MOST_SECONDS = 3600;
    private static final double MOST_SENSOR_ERROR = 0.5;
    private static final double MOST_FLOW_WEIGHT = 1000;
    private static final double MOST_SPACING_M = 1e6;
    private static final int MOST_STAY_MINUTES = 24 * 60;
    private static final double MOST_MOVE_COST_S = 1e9;
    private static final double MOST_FAILURE_CHANCE = 0.5;

    private final SolveRequest request;
    private final boolean useFixedSensors;
    private final List<Integer> closedCells;
    private final List<Integer> pinnedCells;
    private final double minSpacingM;
    private final int minStayMinutes;
    private final double moveMinutes;
    private final @Nullable Double moveCostS;
    private final double failureChance;
    private final Fusion fusion;
    private final int mobileSensors;
    private final double flowWeight;
    private final double mobileError;
    private final double fixedError;
    private final double seconds;
    private final @Nullable Smoothing smoothing;

    SettingRules(SolveRequest request, Coverage data, int cellCount, List<Sensor> fixedSensors) {
        this.request = request;
        useFixedSensors = requireNonNullElse(request.useFixedSensors, !fixedSensors.isEmpty());
        if (useFixedSensors && fixedSensors.isEmpty()) {
            throw Refusal.invalid(
                    "useFixedSensors",
                    "useFixedSensors is true, but the corridor has none. Upload its fixed sensors, or leave this out.");
        }
        closedCells = cells("closedCells", request.closedCells, cellCount);
        pinnedCells = cells("pinnedCells", request.pinnedCells, cellCount);
        Set<Integer> taken = new HashSet<>(closedCells);
        if (useFixedSensors) {
            fixedSensors.forEach(sensor -> taken.add(sensor.cell()));
        }
        mobileSensors = mobileSensors(request, cellCount - taken.size());
        flowWeight = Fields.between("flowWeight", requireNonNullElse(request.flowWeight, 0.0), 0, MOST_FLOW_WEIGHT);
        if (flowWeight > 0 && !data.hasFlow()) {
            throw Refusal.invalid(
                    "flowWeight",
                    "flowWeight is " + Words.number(flowWeight)
                            + ", but this dataset has no flow. Set it to 0, or upload data with a count column.");
        }
        mobileError =
                Fields.between("mobileError", requireNonNullElse(request.mobileError, 0.10), 0, MOST_SENSOR_ERROR);
        fixedError = Fields.between("fixedError", requireNonNullElse(request.fixedError, 0.05), 0, MOST_SENSOR_ERROR);
        seconds = Fields.between("seconds", requireNonNullElse(request.seconds, 5.0), 0.01, MOST_SECONDS);
        smoothing = smoothing(request);
        checkSteps(request);
        minSpacingM = Fields.between("minSpacingM", requireNonNullElse(request.minSpacingM, 0.0), 0, MOST_SPACING_M);
        minStayMinutes = (int)
                Fields.between("minStayMinutes", requireNonNullElse(request.minStayMinutes, 0), 0, MOST_STAY_MINUTES);
        moveMinutes = Fields.between("moveMinutes", requireNonNullElse(request.moveMinutes, 0.0), 0, MOST_STAY_MINUTES);
        moveCostS = moveCostS(request);
        failureChance =
                Fields.between("failureChance", requireNonNullElse(request.failureChance, 0.0), 0, MOST_FAILURE_CHANCE);
        fusion = fusion(request);
    }

    SolveSettings settle(Window window, DayChoice.Split days) {
        if (moveMinutes * 60 > window.periodS()) {
            throw Refusal.invalid(
                    "moveMinutes",
                    "moveMinutes is " + Words.number(moveMinutes) + ", but a move must fit in a period of "
                            + Words.duration(window.periodS()) + ". Choose longer periods.");
        }
        return new SolveSettings(
                mobileSensors,
                useFixedSensors,
                window.periodS() / 60,
                Clock.format(window.fromS()),
                Clock.format(window.toS()),
                days.fit(),
                days.test(),
                flowWeight,
                mobileError,
                fixedError,
                requireNonNullElse(request.noise, SolveSettings.Noise.EXPECTED),
                request.minStep,
                request.maxStep,
                closedCells,
                pinnedCells,
                minSpacingM,
                minStayMinutes,
                moveMinutes,
                moveCostS,
                failureChance,
                fusion,
                requireNonNullElse(request.solver, SolverName.ROUTES),
                seconds,
                requireNonNullElse(request.seed, 1L),
                smoothing == null ? SolveSettings.Interpolation.LINEAR : SolveSettings.Interpolation.ADAPTIVE,
                smoothing);
    }

    /** Null for linear interpolation. */
    @Nullable
    Smoothing smoothing() {
        return smoothing;
    }

    private static @Nullable Smoothing smoothing(SolveRequest request) {
        if (request.interpolation == SolveSettings.Interpolation.LINEAR && request.smoothing != null) {
            throw Refusal.invalid(
                    "smoothing",
                    "smoothing is for adaptive interpolation. Leave it out, or set interpolation to adaptive.");
        }
        return request.interpolation == SolveSettings.Interpolation.LINEAR
                ? null
                : requireNonNullElse(request.smoothing, Smoothing.DEFAULT).checked();
    }

    private static int mobileSensors(SolveRequest request, int openCells) {
        if (request.mobileSensors == null) {
            throw Fields.missing("mobileSensors", "the number of mobile sensors, such as 6");
        }
        int sensors = request.mobileSensors;
        if (sensors > openCells) {
            throw Refusal.invalid(
                    "mobileSensors",
                    "mobileSensors is " + sensors + ", but the corridor has only " + Words.count(openCells, "open cell")
                            + ", and each holds one sensor. Ask for fewer sensors, or open more cells.");
        }
        return (int) Fields.between("mobileSensors", sensors, 1, Math.min(openCells, MOST_SENSORS));
    }

    /** Cross-validation is no part of the paper's method, and would only meet noise that was drawn once. */
    private static @Nullable Double moveCostS(SolveRequest request) {
        if (request.moveCostS != null) {
            return Fields.between("moveCostS", request.moveCostS, 0, MOST_MOVE_COST_S);
        }
        return request.noise == SolveSettings.Noise.DRAWN || request.solver == SolverName.PAPER
                ? Double.valueOf(0)
                : null;
    }

    private static Fusion fusion(SolveRequest request) {
        if (request.fusion == Fusion.WEIGHTED && request.noise == SolveSettings.Noise.DRAWN) {
            throw Refusal.invalid(
                    "fusion",
                    "fusion is weighted, but with drawn noise the search cannot tell the sensors' precision. Choose expected noise, or another fusion.");
        }
        return requireNonNullElse(request.fusion, Fusion.MEAN);
    }

    private static List<Integer> cells(String field, @Nullable List<Integer> given, int cellCount) {
        List<Integer> cells = requireNonNullElse(given, List.of());
        for (Integer cell : cells) {
            if (cell == null || cell < 1 || cell > cellCount) {
                throw Refusal.invalid(
                        field,
                        field + " holds " + cell + ", which is off the road. Its cells are 1 to " + cellCount + ".");
            }
        }
        return cells.stream().distinct().sorted().toList();
    }

    private static void checkSteps(SolveRequest request) {
        if (request.minStep != null && request.minStep > 0) {
            throw Refusal.invalid(
                    "minStep",
                    "minStep is " + request.minStep
                            + ", but a sensor may always stay. Give 0 or less, or null for no limit.");
        }
        if (request.maxStep != null && request.maxStep < 0) {
            throw Refusal.invalid(
                    "maxStep",
                    "maxStep is " + request.maxStep
                            + ", but a sensor may always stay. Give 0 or more, or null for no limit.");
        }
    }
}
