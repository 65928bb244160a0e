package waypost.ingest.readings;

import java.util.List;
import waypost.ingest.refusal.Words;

/**
 * What a dataset holds, in sum.
 *
 * @param days the local dates, in ISO form; empty for clock times with no date
 * @param toS the end of the hours covered; they run past midnight if it is not after {@code fromS}
 * @param detectorCount the stations that measure at a point
 * @param stretchCount those that measure the time over a stretch
 * @param measuredCells the cells in which a detector stands, or that a stretch covers
 * @param perCell whether each detector is a cell's own, so that its readings are used as given
 * @param probes whether the stretches count only a sample of the vehicles, which weighs their speeds but is no flow
 */
public record Coverage(
        List<String> days,
        int fromS,
        int toS,
        int intervalS,
        int detectorCount,
        int stretchCount,
        int measuredCells,
        long readingCount,
        Sources sources,
        boolean perCell,
        boolean hasFlow,
        boolean probes,
        boolean hasTrueTimes,
        boolean simulated) {

    public boolean dated() {
        return !days.isEmpty();
    }

    public int stationCount() {
        return detectorCount + stretchCount;
    }

    /** Whether some cells lie between detectors. */
    public boolean needsInterpolation() {
        return detectorCount > 0 && !perCell;
    }

    /** Says where the true travel times come from. {@code method} is how cells between detectors get their speeds. */
    public String truth(String method) {
        return (simulated ? "The traffic is simulated. " : "") + trueTimes(method);
    }

    private String trueTimes(String method) {
        if (hasTrueTimes) {
            return "True times are the crossing times that the data gives for each cell.";
        }
        if (stretchCount > 0) {
            return "True times come from vehicles' times over " + Words.count(stretchCount, "segment")
                    + ", where those cover the road.";
        }
        return perCell
                ? "True times are each cell's length over the speed that the data gives for it."
                : "True times are themselves an estimate, from speeds " + method + " between "
                        + Words.count(detectorCount, "station") + ".";
    }
}
