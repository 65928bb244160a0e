package waypost.ingest.readings;

import java.util.Collection;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import waypost.ingest.refusal.Words;
import waypost.ingest.table.Upload;

/** What the rows of one file share. */
public final class Origin {
    /** More than six lanes carry on average. */
    private static final double MOST_MEAN_FLOW_VPH = 12_000;

    final Upload file;
    private @Nullable FlowUnit flowUnit;
    private double flowSum;
    private long flows;
    private long rows;
    boolean ofProbes;

    /** With no {@code flowUnit}, the size of the file's flows settles it. */
    public Origin(Upload file, @Nullable FlowUnit flowUnit) {
        this.file = file;
        this.flowUnit = flowUnit;
    }

    /** How many readings came from the file. */
    public long rows() {
        return rows;
    }

    /** Empty while the file has given no flow. */
    public Optional<FlowUnit> flowUnit() {
        return flows == 0 || ofProbes ? Optional.empty() : Optional.ofNullable(flowUnit);
    }

    void count(double flow) {
        rows++;
        if (!Double.isNaN(flow)) {
            flowSum += flow;
            flows++;
        }
    }

    /** A wrong guess scales all flows alike, which changes no plan; so it gets a warning, and no question. */
    double toCount(double flow, int intervalS, Collection<String> warnings) {
        if (flowUnit == null && flows > 0) {
            flowUnit = flowSum / flows * 3600 / intervalS > MOST_MEAN_FLOW_VPH ? FlowUnit.VPH : FlowUnit.COUNT;
            warnings.add("The flow has no unit. By its size it is read as vehicles per "
                    + (flowUnit == FlowUnit.VPH
                            ? "hour; if it is per interval, set flowUnit to count."
                            : Words.duration(intervalS) + "; if it is per hour, set flowUnit to vph."));
        }
        return flowUnit == FlowUnit.VPH ? flow * intervalS / 3600 : flow;
    }
}
