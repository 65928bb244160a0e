package waypost.ingest.readings;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import waypost.ingest.refusal.Words;

/** One station's rows in time order, each instant once. {@code index} points into {@code rows}. */
record Timeline(StationRows rows, long[] epochS, int[] index) {

    static Timeline of(StationRows rows, Stamps.Resolved stamps, Tally repeated, Tally skippedByTheClock) {
        Map<Long, Integer> indexByEpochS = new TreeMap<>();
        for (int i = 0; i < rows.size; i++) {
            int at = i;
            long[] meanings = stamps.epochS()[rows.stampId[i]];
            if (meanings.length == 0) {
                skippedByTheClock.add(() -> rows.place(at));
                continue;
            }
            // In the hour that a clock repeats, a station's second row for a time is the later instant.
            long epochS = indexByEpochS.containsKey(meanings[0]) ? meanings[meanings.length - 1] : meanings[0];
            Integer earlier = indexByEpochS.putIfAbsent(epochS, i);
            if (earlier != null && rows.sameValues(earlier, i)) {
                repeated.add(() -> rows.place(at));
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

    Series toSeries(int intervalS) {
        return new Series(
                rows.distanceMm,
                epochS,
                pick(i -> rows.speedKmh[i]),
                pick(i -> rows.origin[i].countsPerHour() ? rows.flow[i] * intervalS / 3600 : rows.flow[i]),
                pick(i -> rows.trueTimeS[i]),
                pick(i -> rows.observedPct[i]));
    }

    private double[] pick(IntToDoubleFunction value) {
        return Arrays.stream(index).mapToDouble(value).toArray();
    }
}
