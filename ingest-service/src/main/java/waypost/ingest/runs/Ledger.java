package waypost.ingest.runs;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import waypost.ingest.readings.Clock;
import waypost.ingest.readings.Collector;
import waypost.ingest.readings.Origin;
import waypost.ingest.refusal.Words;
import waypost.ingest.table.Upload;
import waypost.ingest.traffic.Extent;
import waypost.ingest.traffic.Intake;

/** The sums of all stations in all runs. */
final class Ledger {
    private final Intake intake;
    private final Intervals intervals;
    private final Map<Run, Map<Extent, Sums>> sumsByRun = new LinkedHashMap<>();
    private long slots;

    Ledger(List<Run> runs, Intervals intervals, Intake intake) {
        this.intake = intake;
        this.intervals = intervals;
        runs.forEach(run -> sumsByRun.put(run, new LinkedHashMap<>()));
    }

    /** Empty for a stretch off the corridor, and where another kind of file has recorded the same vehicles. */
    Optional<Sums> open(Run run, Extent extent, Outline source, Origin origin) {
        Collector collector = intake.collector();
        if (extent.toMm() > extent.fromMm()
                && (extent.toMm() <= 0 || extent.fromMm() >= intake.chainage().lengthMm())) {
            collector.warn("Left out what lies beyond the corridor's ends, "
                    + intake.chainage().label(0) + " and "
                    + intake.chainage().label(intake.chainage().lengthMm()) + ".");
            return Optional.empty();
        }
        Sums sums = Objects.requireNonNull(sumsByRun.get(run)).computeIfAbsent(extent, key -> {
            slots += Sums.slotCount(intervals, run);
            if (slots > Collector.MOST_READINGS) {
                throw source.file()
                        .tooLarge(
                                Words.count(Collector.MOST_READINGS, "reading"),
                                "Send fewer runs, or set a longer intervalMinutes.");
            }
            return new Sums(source, origin, extent, intervals, run);
        });
        if (!sums.source.about.format().equals(source.about.format())) {
            collector.warn(source.file().fileName() + " is not used where "
                    + sums.source.file().fileName() + " has the same place and run.");
            return Optional.empty();
        }
        return Optional.of(sums);
    }

    /** Each run that gave anything becomes a day. */
    void handOver(String simulator) {
        sumsByRun.values().removeIf(Map::isEmpty);
        Optional<Sums> any = all().findFirst();
        if (any.isPresent() && all().noneMatch(Sums::hasSpeed)) {
            throw any.get()
                    .source
                    .file()
                    .refuse("no vehicle passed anything that has a pile."
                            + " Check the names in the table of piles, and that the run is long enough.");
        }
        sumsByRun.forEach((run, stations) -> {
            Upload file = run.file();
            if (sumsByRun.size() > 1 && run.toS() > Clock.DAY_S) {
                throw file.refuse("a run goes on until " + Words.whole(run.toS())
                        + " s, but each of several runs must end within a day. Send this run alone.");
            }
            intake.collector().declareInterval(file, 1, intervals.intervalS());
            long startOfRunS = intake.startOfRunS(simulator + "/" + run.key());
            // One at a time, so that the sums and the readings are never all in memory together.
            for (Iterator<Sums> each = stations.values().iterator(); each.hasNext(); each.remove()) {
                each.next().handOver(startOfRunS, intake);
            }
        });
    }

    private Stream<Sums> all() {
        return sumsByRun.values().stream().flatMap(stations -> stations.values().stream());
    }
}
