package waypost.ingest.solve;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import waypost.core.problem.Fusion;
import waypost.core.solve.SolverName;
import waypost.ingest.field.Smoothing;

@Schema(
        description =
                "Every setting of a solve's request, with the defaults filled in. The day lists are empty for undated data")
public record SolveSettings(
        int mobileSensors,
        boolean useFixedSensors,
        int periodMinutes,
        String from,
        String to,
        List<String> fitDays,
        List<String> testDays,
        double flowWeight,
        double mobileError,
        double fixedError,
        Noise noise,
        @Nullable Integer minStep,
        @Nullable Integer maxStep,
        List<Integer> closedCells,
        List<Integer> pinnedCells,
        double minSpacingM,
        int minStayMinutes,
        double moveMinutes,

        @Schema(description = "Null where cross-validation chooses it; the plan's net then holds the choice") @Nullable
        Double moveCostS,

        double failureChance,
        Fusion fusion,
        SolverName solver,
        double seconds,
        long seed,
        Interpolation interpolation,
        @Nullable Smoothing smoothing) {

    @Schema(description = "Whether the sensors' error is priced in, or drawn once as in the paper")
    public enum Noise {
        EXPECTED,
        DRAWN
    }

    @Schema(description = "How cells between stations get their values")
    public enum Interpolation {
        LINEAR,
        ADAPTIVE;

        public String words() {
            return this == LINEAR ? "interpolated linearly" : "smoothed along traffic's waves";
        }
    }
}
