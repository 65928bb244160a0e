package waypost.ingest.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import waypost.ingest.refusal.Words;
import waypost.job.run.RunReport;

/** Says where a simulation's traffic is not quite what was asked for. */
public final class RunWarnings {
    /** Fewer than this are vehicles that arrived in a bunch, and entered within seconds. */
    private static final int QUEUE_OUTSIDE = 20;

    private RunWarnings() {}

    public static List<String> list(List<RunReport> reports) {
        List<String> warnings = new ArrayList<>();
        String inRuns = reports.size() > 1 ? " over " + Words.count(reports.size(), "run") : "";
        int notEntered = sum(reports, RunReport::notEntered);
        int mostWaiting =
                reports.stream().mapToInt(RunReport::mostWaiting).max().orElse(0);
        if (notEntered > 0) {
            warnings.add(Words.whole(notEntered) + " of " + Words.count(sum(reports, RunReport::vehicles), "vehicle")
                    + inRuns
                    + " could not enter the road before the end, so the counts fall short of the demand by as many.");
        }
        if (mostWaiting >= QUEUE_OUTSIDE) {
            warnings.add(
                    "Up to " + Words.count(mostWaiting, "vehicle")
                            + " at a time waited to enter, because the road or a ramp was full. That queue lies outside the corridor, and is not in the data.");
        }
        int teleported = sum(reports, RunReport::teleported);
        if (teleported > 0) {
            warnings.add("SUMO teleported " + Words.count(teleported, "vehicle") + " off the road" + inRuns
                    + ", after 5 minutes at a standstill. Delays there, and counts further on, are understated.");
        }
        int collisions = sum(reports, RunReport::collisions);
        if (collisions > 0) {
            warnings.add("SUMO had " + Words.count(collisions, "collision") + inRuns
                    + ", and took those vehicles off the road. Counts further on lack them.");
        }
        return warnings;
    }

    private static int sum(List<RunReport> reports, ToIntFunction<RunReport> count) {
        return reports.stream().mapToInt(count).sum();
    }
}
