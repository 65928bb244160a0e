package waypost.ingest.evidence;

import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import waypost.ingest.solve.TruthShares;

@Schema(
        description =
                "How far to trust a plan: its errors on some days, with the sensors' noise priced in. An error with no other word is in seconds per period, summed over the sections")
public record Evidence(
        UUID datasetId,
        String datasetName,

        @Schema(description = "Whether the plan was made without these days")
        boolean heldOut,

        double errorSPerPeriod,

        @Schema(description = "With highSPerPeriod, the 95% interval of the mean over days; null for a single day")
        @Nullable
        Double lowSPerPeriod,

        @Nullable Double highSPerPeriod,
        double evenSpacingSPerPeriod,
        List<DayError> days,
        DayError worstDay,
        TripError trip,
        List<SpeedBand> bands,
        @Schema(description = "When the error arises") double[] errorSByPeriod,

        @Schema(description = "Where it arises: each section's error, shared among its cells")
        double[] errorSByCell,

        @Schema(description = "The error without each sensor, the worst first")
        List<Outage> outages,

        String truth,
        TruthShares truthShares,
        List<String> warnings) {

    @Schema(description = "Day is null for clock times with no date")
    public record DayError(@Nullable String day, double errorSPerPeriod, double evenSpacingSPerPeriod) {}

    @Schema(
            description =
                    "Of the whole trip, in which sections' errors partly cancel. The bias is above 0 where the sensors report too long a time")
    public record TripError(double trueTimeS, double errorS, double errorPercent, double biasS) {}

    @Schema(
            description =
                    "The sections whose true speed lay in a band, weighted by their lengths. The figures are null for an empty band")
    public record SpeedBand(
            int fromMph,

            @Schema(description = "Null for the last band") @Nullable
            Integer toMph,

            @Schema(description = "Of all road and time") double share,
            @Nullable Double errorKmh,
            @Nullable Double biasKmh,

            @Schema(
                    description =
                            "Whether the error is at most 10 mph and the bias at most 5, as the I-95 Corridor Coalition asks")
            @Nullable
            Boolean withinLimits) {}

    @Schema(description = "errorSPerPeriod is null where no sensor would be left")
    public record Outage(
            String sensor, boolean fixed, @Nullable Double errorSPerPeriod) {}
}
