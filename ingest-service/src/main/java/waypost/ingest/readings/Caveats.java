package waypost.ingest.readings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.Chainage;

/** What a planner should know about readings that were accepted. */
public final class Caveats {
    private Caveats() {}

    static List<String> list(List<Series> stations, Coverage coverage, Chainage chainage) {
        List<String> caveats = new ArrayList<>();
        long noSpeed = coverage.readingCount() - Readings.countValues(stations, Series::speedKmh);
        if (noSpeed > 0) {
            caveats.add("No speed in " + Words.count(noSpeed, "reading")
                    + ". Short gaps are filled when a solve needs them.");
        }
        long imputed = stations.stream()
                .flatMapToDouble(station -> Arrays.stream(station.observedPct()))
                .filter(pct -> pct == 0)
                .count();
        imputed(imputed, coverage.readingCount(), "the readings").ifPresent(caveats::add);
        if (!coverage.hasFlow()) {
            caveats.add("The data has no count or flow_vph column, so flow cannot be shown or weighed in a plan.");
        }
        if (!coverage.perCell() && Readings.countValues(stations, Series::trueTimeS) > 0) {
            caveats.add("true_time_s is not used, because the rows are not one to each cell of "
                    + Words.length(chainage.cellLengthMm() / 1000.0)
                    + ". Make the corridor with the data's own cell length to use it.");
        }
        return caveats;
    }

    public static Optional<String> imputed(long imputed, long readings, String ofWhat) {
        if (imputed == 0) {
            return Optional.empty();
        }
        long percent = Math.round(100.0 * imputed / readings);
        return Optional.of((percent == 0 ? "Under 1" : percent) + "% of " + ofWhat
                + " were imputed by their source, not observed. They count like the rest.");
    }
}
