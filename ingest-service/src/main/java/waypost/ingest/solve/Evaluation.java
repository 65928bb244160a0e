package waypost.ingest.solve;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A plan's expected error, in seconds per period and summed over the sections")
public record Evaluation(
        @Schema(description = "True on the test days; false on the fit days, where there are no others")
        boolean heldOut,

        int dayCount,

        @Schema(description = "Under the solve's fusion, with the time lost while moving", examples = "72.4")
        double errorSPerPeriod,

        @Schema(description = "The same with failures expected too; null unless the solve has a failureChance")
        @Nullable
        Double errorWithFailuresSPerPeriod,

        @Schema(description = "The mean true time over the whole corridor on those days", examples = "905")
        double tripTimeS,

        @Schema(description = "How often any sensor changes its cell")
        int moves,

        Baselines baselines,
        Advice advice,

        @Schema(description = "The result in a planner's words")
        String summary) {

    @Schema(description = "The same error for other layouts")
    public record Baselines(
            @Schema(description = "The same sensors, parked at equal steps", examples = "163.2")
            double evenSpacing,

            @Schema(description = "The same sensors, parked at their best", examples = "72.9")
            double bestFixed,

            @Schema(description = "The corridor's fixed sensors alone; null if it has none") @Nullable
            Double existingSensors) {}

    @Schema(
            description =
                    "The simplest course that no other beats by 3%: keep to the existing sensors, park, or move as planned")
    public enum Advice {
        EXISTING,
        PARK,
        MOVE
    }
}
