package waypost.ingest.readings;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.Chainage;
import waypost.ingest.table.Upload;

/** An upload's readings, checked and put in order. {@code zone} is the clock that its days go by. */
public record Readings(List<Series> stations, ZoneId zone, Coverage coverage, List<String> warnings) {
    private static final int MOST_DAYS = 1000;

    public static Readings read(List<Upload> files, Chainage chainage, ZoneId corridorZone) {
        var tables = new ReadingTables(chainage);
        files.forEach(tables::read);
        if (tables.stationByDistanceMm.isEmpty()) {
            throw files.get(0).refuse("it has a row of totals, but no readings. Add them below the header.");
        }
        List<String> warnings = new ArrayList<>();
        Stamps.Resolved stamps = tables.stamps.resolve(corridorZone);
        var repeated = new Tally("repeated an earlier one, and counted once");
        var skipped = new Tally("left out for a time that the clock of " + corridorZone + " skips");
        List<Timeline> timelines = Reach.keep(tables.stationByDistanceMm.values(), chainage, warnings).stream()
                .map(rows -> Timeline.of(rows, stamps, repeated, skipped))
                .toList();
        Stream.of(tables.stoppedButCounted, repeated, skipped).forEach(tally -> tally.report(warnings));
        int intervalS = Interval.detectS(timelines, warnings);
        List<Series> stations =
                timelines.stream().map(timeline -> timeline.toSeries(intervalS)).toList();
        if (countValues(stations, Series::speedKmh) == 0) {
            throw files.get(0).refuse("no row has a speed above 0. Check the speed column.");
        }
        Coverage coverage = cover(stations, stamps, intervalS, chainage);
        if (coverage.days().size() > MOST_DAYS) {
            throw Refusal.tooLarge(
                    "file",
                    "The upload has " + Words.count(coverage.days().size(), "day") + ", over the limit of "
                            + Words.whole(MOST_DAYS) + ". Send fewer.");
        }
        warnings.addAll(Caveats.list(stations, coverage, chainage));
        return new Readings(stations, stamps.zone(), coverage, warnings);
    }

    static long countValues(List<Series> stations, Function<Series, double[]> column) {
        return stations.stream()
                .flatMapToDouble(station -> Arrays.stream(column.apply(station)))
                .filter(value -> !Double.isNaN(value))
                .count();
    }

    private static Coverage cover(List<Series> stations, Stamps.Resolved stamps, int intervalS, Chainage chainage) {
        Set<Long> instants = new HashSet<>();
        stations.forEach(station -> Arrays.stream(station.epochS()).forEach(instants::add));
        Set<String> days = new TreeSet<>();
        var startsS = new BitSet(Clock.DAY_S);
        for (long epochS : instants) {
            ZonedDateTime local = Instant.ofEpochSecond(epochS).atZone(stamps.zone());
            days.add(local.toLocalDate().toString());
            startsS.set(local.toLocalTime().toSecondOfDay());
        }
        Hours hours = Hours.of(startsS, intervalS);
        boolean perCell = Reach.isPerCell(stations, chainage);
        return new Coverage(
                stamps.dated() ? List.copyOf(days) : List.of(),
                hours.fromS(),
                hours.toS(),
                intervalS,
                stations.size(),
                stations.stream().mapToLong(Series::size).sum(),
                perCell,
                countValues(stations, Series::count) > 0,
                perCell && countValues(stations, Series::trueTimeS) > 0);
    }
}
