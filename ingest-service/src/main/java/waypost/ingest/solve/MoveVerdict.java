package waypost.ingest.solve;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import waypost.core.plan.MoveCheck;
import waypost.ingest.refusal.Words;

@Schema(description = "How Waypost chose how much to move, by cross-validation inside the fit days")
public record MoveVerdict(
        @Schema(description = "The finding, in a planner's words")
        String summary,

        @Schema(
                description = "How many groups of fit days were held back in turn; 0 if there was no check",
                examples = "5")
        int folds,

        @Schema(description = "From parked to free moves") List<MoveOption> candidates) {

    @Schema(description = "One way of moving, scored on the fit days that its plans had not seen")
    public record MoveOption(
            @Schema(description = "What a move had to save; null for parked sensors", examples = "27") @Nullable
            Double moveCostS,

            @Schema(examples = "131.4") double errorSPerPeriod,

            @Schema(description = "The mean over the folds", examples = "9.2")
            double moves,

            boolean chosen) {}

    static MoveVerdict of(MoveCheck check, int periods, boolean weighsFlow) {
        List<MoveOption> options = check.candidates().stream()
                .map(tried ->
                        new MoveOption(tried.moveCostS(), tried.errorS() / periods, tried.moves(), tried.chosen()))
                .toList();
        String summary = switch (check.outcome()) {
            case ONE_SAMPLE ->
                "With a single day to fit, the plan could not be checked: its moves may follow that day's chance events. Add days, or park the sensors.";
            case OUT_OF_TIME ->
                "Whether moving pays could not be checked in the time given, so the sensors stay parked. Search for longer, or choose how much to move.";
            case CHECKED -> describe(options, weighsFlow);
        };
        return new MoveVerdict(summary, check.folds(), options);
    }

    private static String describe(List<MoveOption> options, boolean weighsFlow) {
        MoveOption chosen =
                options.stream().filter(MoveOption::chosen).findFirst().orElseThrow();
        Double costS = chosen.moveCostS;
        if (costS == null) {
            return "In a check within the fitted days, no way of moving clearly beat parking, so the sensors stay parked.";
        }
        return "In a check within the fitted days, moving beat parking"
                + (weighsFlow ? " once traffic is weighed in" : "") + ": an error of "
                + Words.seconds(chosen.errorSPerPeriod) + " s against " + Words.seconds(options.get(0).errorSPerPeriod)
                + " s. "
                + (costS == 0
                        ? "Sensors move whenever it helps."
                        : "Each move must save " + Words.seconds(costS) + " s of error over the day.");
    }
}
