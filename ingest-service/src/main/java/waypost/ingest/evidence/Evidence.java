package waypost.ingest.evidence;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import waypost.ingest.solve.TruthShares;

/**
 * How far to trust a plan: its errors on some days, with the sensors' noise priced in. An error with no other word is
 * in seconds per period, summed over the sections.
 *
 * @param heldOut whether the plan was made without these days
 * @param lowS with {@code highS}, the 95% interval of the mean over days; null for a single day
 * @param errorSByPeriod when the error arises
 * @param errorSByCell where it arises: each section's error, shared among its cells
 * @param outages the error without each sensor, the worst first
 */
public record Evidence(
        UUID datasetId,
        String datasetName,
        boolean heldOut,
        double errorS,
        @Nullable Double lowS,
        @Nullable Double highS,
        double evenSpacingS,
        List<DayError> days,
        DayError worstDay,
        TripError trip,
        List<SpeedBand> bands,
        double[] errorSByPeriod,
        double[] errorSByCell,
        List<Outage> outages,
        String truth,
        TruthShares truthShares,
        List<String> warnings) {

    /** {@code day} is null for clock times with no date. */
    public record DayError(@Nullable String day, double errorS, double evenSpacingS) {}

    /** Of the whole trip, in which sections' errors partly cancel. The bias is above 0 where the sensors report too long a time. */
    public record TripError(double trueTimeS, double errorS, double errorPercent, double biasS) {}

    /**
     * The sections whose true speed lay in a band, weighted by their lengths. The figures are null for an empty band.
     *
     * @param toMph null for the last band
     * @param share of all road and time
     * @param withinLimits whether the error is at most 10 mph and the bias at most 5, as the I-95 Corridor Coalition asks
     */
    public record SpeedBand(
            int fromMph,
            @Nullable Integer toMph,
            double share,
            @Nullable Double errorKmh,
            @Nullable Double biasKmh,
            @Nullable Boolean withinLimits) {}

    /** {@code errorS} is null where no sensor would be left. */
    public record Outage(
            String sensor, boolean fixed, @Nullable Double errorS) {}
}
