package waypost.ingest.readings;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.Chainage;
import waypost.ingest.table.Upload;

/** An upload's readings, checked and put in order. {@code zone} is the clock that its days go by. */
public record Readings(List<Series> stations, ZoneId zone, Coverage coverage, List<String> warnings) {
    private static final int MOST_DAYS = 1000;

    /** Uses the collector up. It must hold a reading. */
    public static Readings of(Collector collector, Stamps.Resolved stamps, Chainage chainage) {
        Queue<Timeline> timelines = Reach.keep(collector.takeStations(), chainage, collector::warn).stream()
                .map(rows -> Timeline.of(rows, stamps, collector))
                .collect(Collectors.toCollection(ArrayDeque::new));
        Upload file = timelines.element().rows().origin[0].file;
        Map<Long, Timeline> flows = new TreeMap<>();
        collector.flowsByDistanceMm().forEach((mm, rows) -> flows.put(mm, Timeline.of(rows, stamps, collector)));
        int intervalS = Interval.detectS(
                Stream.concat(timelines.stream(), flows.values().stream()).toList(), collector);
        List<Series> stations = new ArrayList<>();
        // One at a time, so that the rows and the series are never all in memory together.
        for (Timeline next = timelines.poll(); next != null; next = timelines.poll()) {
            Timeline ownFlows = next.rows().lengthMm == 0 ? flows.remove(next.rows().distanceMm) : null;
            stations.add(next.toSeries(ownFlows, intervalS, collector));
        }
        flows.values()
                .forEach(alone -> IntStream.range(0, alone.index().length).forEach(i -> alone.leaveOut(i, collector)));
        if (!hasValues(stations, Series::speedKmh)) {
            throw file.refuse("no row has a speed above 0. Check the speed column.");
        }
        var slots = new Slots(stations, intervalS);
        Coverage coverage = cover(stations, slots, stamps, chainage, collector);
        if (coverage.days().size() > MOST_DAYS) {
            throw Refusal.tooLarge(
                    "file",
                    "The upload has " + Words.count(coverage.days().size(), "day") + ", over the limit of "
                            + Words.whole(MOST_DAYS) + ". Send fewer.");
        }
        List<String> warnings = collector.warnings();
        warnings.addAll(Caveats.list(stations, slots, coverage, chainage, stamps.zone()));
        return new Readings(stations, stamps.zone(), coverage, Words.oneLineEach(warnings));
    }

    static boolean hasValues(List<Series> stations, Function<Series, double[]> column) {
        return stations.stream()
                .map(column)
                .anyMatch(values -> Arrays.stream(values).anyMatch(value -> !Double.isNaN(value)));
    }

    private static Coverage cover(
            List<Series> stations, Slots slots, Stamps.Resolved stamps, Chainage chainage, Collector collector) {
        Set<String> days = new TreeSet<>();
        var startsS = new BitSet(Clock.DAY_S);
        long[] instantsS = slots.instantsS();
        for (long epochS : instantsS) {
            ZonedDateTime local = Instant.ofEpochSecond(epochS).atZone(stamps.zone());
            days.add(local.toLocalDate().toString());
            startsS.set(local.toLocalTime().toSecondOfDay());
        }
        Hours hours = Hours.of(startsS, slots.intervalS())
                .from(
                        Instant.ofEpochSecond(instantsS[0]).atZone(stamps.zone()),
                        instantsS[instantsS.length - 1] + slots.intervalS());
        List<Series> detectors =
                stations.stream().filter(station -> !station.isStretch()).toList();
        boolean perCell = Reach.isPerCell(detectors, chainage);
        return new Coverage(
                stamps.dated() ? List.copyOf(days) : List.of(),
                hours.fromS(),
                hours.toS(),
                slots.intervalS(),
                detectors.size(),
                stations.size() - detectors.size(),
                Reach.measuredCells(stations, chainage),
                stations.stream().mapToLong(Series::size).sum(),
                slots.sources(),
                perCell,
                hasValues(collector.probes() ? detectors : stations, Series::count),
                collector.probes(),
                perCell && hasValues(stations, Series::trueTimeS),
                collector.simulated());
    }
}
