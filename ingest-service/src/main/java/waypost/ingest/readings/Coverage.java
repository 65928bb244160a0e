package waypost.ingest.readings;

import java.util.List;
import waypost.ingest.refusal.Words;

/**
 * What a dataset holds, in sum.
 *
 * @param days the local dates, in ISO form; empty for clock times with no date
 * @param toS the end of the hours covered; they run past midnight if it is not after {@code fromS}
 * @param perCell whether each station is a cell's own, so that its readings are used as given
 */
public record Coverage(
        List<String> days,
        int fromS,
        int toS,
        int intervalS,
        int stationCount,
        long readingCount,
        boolean perCell,
        boolean hasFlow,
        boolean hasTrueTimes) {

    public boolean dated() {
        return !days.isEmpty();
    }

    /** Says where the true travel times come from. */
    public String truth() {
        if (hasTrueTimes) {
            return "True times are the crossing times that the data gives for each cell.";
        }
        return perCell
                ? "True times are each cell's length over the speed that the data gives for it."
                : "True times are themselves an estimate, from speeds interpolated linearly between "
                        + Words.count(stationCount, "station") + ".";
    }
}
