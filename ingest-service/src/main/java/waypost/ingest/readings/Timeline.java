package waypost.ingest.readings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import waypost.ingest.refusal.Words;

/** One station's rows in time order, each instant once. {@code index} points into {@code rows}. */
record Timeline(StationRows rows, long[] epochS, int[] index) {

    static Timeline of(StationRows rows, Stamps.Resolved stamps, Collector collector) {
        return inOrderAlready(rows, stamps).orElseGet(() -> sorted(rows, stamps, collector));
    }

    /** Most files are, and this spares them a map entry for each reading. */
    private static Optional<Timeline> inOrderAlready(StationRows rows, Stamps.Resolved stamps) {
        long[] epochS = new long[rows.size];
        for (int i = 0; i < rows.size; i++) {
            long[] meanings = stamps.epochS()[rows.stampId[i]];
            if (meanings.length != 1 || (i > 0 && meanings[0] <= epochS[i - 1])) {
                return Optional.empty();
            }
            epochS[i] = meanings[0];
        }
        return Optional.of(
                new Timeline(rows, epochS, IntStream.range(0, rows.size).toArray()));
    }

    private static Timeline sorted(StationRows rows, Stamps.Resolved stamps, Collector collector) {
        Map<Long, Integer> indexByEpochS = new TreeMap<>();
        for (int i = 0; i < rows.size; i++) {
            int at = i;
            long[] meanings = stamps.epochS()[rows.stampId[i]];
            if (meanings.length == 0) {
                collector
                        .tally("left out for a time that the clock of " + stamps.zone() + " skips")
                        .add(() -> rows.place(at));
                continue;
            }
            // In the hour that a clock repeats, a station's second row for a time is the later instant.
            long epochS = indexByEpochS.containsKey(meanings[0]) ? meanings[meanings.length - 1] : meanings[0];
            Integer earlier = indexByEpochS.putIfAbsent(epochS, i);
            if (earlier != null && rows.sameValues(earlier, i)) {
                collector.tally("repeated an earlier one, and counted once").add(() -> rows.place(at));
            } else if (earlier != null) {
                throw rows.refuse(
                        i,
                        "pile " + Words.quote(rows.label) + " already has other values for "
                                + Clock.format(epochS, stamps.zone())
                                + ", in " + rows.place(earlier)
                                + ". Keep one row per pile and time, with all lanes together"
                                + (stamps.dated() ? "." : ", and give each day its date."));
            }
        }
        return new Timeline(
                rows,
                indexByEpochS.keySet().stream().mapToLong(Long::longValue).toArray(),
                indexByEpochS.values().stream().mapToInt(Integer::intValue).toArray());
    }

    /** {@code flows} came in a file of their own, if any did. */
    Series toSeries(@Nullable Timeline flows, int intervalS, Collector collector) {
        double[] count = counts(intervalS, collector);
        double[] speedKmh = rows.speedKmh.pick(index);
        if (flows != null) {
            count = joined(count, flows, flows.counts(intervalS, collector), collector);
        }
        return new Series(
                rows.distanceMm,
                rows.lengthMm,
                epochS,
                speedKmh,
                count,
                rows.trueTimeS.pick(index),
                rows.observedPct.pick(index));
    }

    private double[] counts(int intervalS, Collector collector) {
        double[] counts = rows.flow.pick(index);
        List<String> warnings = new ArrayList<>();
        Arrays.setAll(counts, i -> rows.origin[index[i]].toCount(counts[i], intervalS, warnings));
        warnings.forEach(collector::warn);
        return counts;
    }

    private double[] joined(double[] own, Timeline flows, double[] theirs, Collector collector) {
        double[] counts = new double[epochS.length];
        Arrays.setAll(counts, i -> Series.at(own, i));
        for (int f = 0; f < theirs.length; f++) {
            int i = Arrays.binarySearch(epochS, flows.epochS[f]);
            if (i >= 0) {
                counts[i] = theirs[f];
            } else {
                flows.leaveOut(f, collector);
            }
        }
        return counts;
    }

    void leaveOut(int i, Collector collector) {
        collector
                .tally("of flow left out, with no row of speed for the same place and time")
                .add(() -> rows.place(index[i]));
    }
}
