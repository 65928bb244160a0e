package waypost.ingest.readings;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** One station's readings in time order, as parallel arrays. NaN is no value. */
public record Series(
        long distanceMm, long[] epochS, double[] speedKmh, double[] count, double[] trueTimeS, double[] observedPct) {
    public int size() {
        return epochS.length;
    }

    /** The readings cut at each local midnight. */
    public Map<LocalDate, Series> byDay(ZoneId zone) {
        Map<LocalDate, Series> days = new LinkedHashMap<>();
        int from = 0;
        while (from < size()) {
            LocalDate day = LocalDate.ofInstant(Instant.ofEpochSecond(epochS[from]), zone);
            int found = Arrays.binarySearch(
                    epochS, day.plusDays(1).atStartOfDay(zone).toEpochSecond());
            int to = Math.max(from + 1, found >= 0 ? found : -found - 1);
            days.put(day, slice(from, to));
            from = to;
        }
        return days;
    }

    private Series slice(int from, int to) {
        return new Series(
                distanceMm,
                Arrays.copyOfRange(epochS, from, to),
                Arrays.copyOfRange(speedKmh, from, to),
                Arrays.copyOfRange(count, from, to),
                Arrays.copyOfRange(trueTimeS, from, to),
                Arrays.copyOfRange(observedPct, from, to));
    }

    /** The same readings, that many seconds later. */
    public Series shifted(long seconds) {
        return new Series(
                distanceMm,
                Arrays.stream(epochS).map(at -> at + seconds).toArray(),
                speedKmh,
                count,
                trueTimeS,
                observedPct);
    }
}
