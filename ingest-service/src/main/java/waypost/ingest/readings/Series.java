package waypost.ingest.readings;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * One station's readings in time order, as parallel arrays. NaN is no value, and a column with no value at all may be
 * empty, so read them through the methods that take an index.
 *
 * @param lengthMm 0 for a detector; else the readings are of the stretch that starts at {@code distanceMm}
 */
public record Series(
        long distanceMm,
        long lengthMm,
        long[] epochS,
        double[] speedKmh,
        double[] count,
        double[] trueTimeS,
        double[] observedPct) {
    public int size() {
        return epochS.length;
    }

    public boolean isStretch() {
        return lengthMm > 0;
    }

    public double speedKmh(int i) {
        return at(speedKmh, i);
    }

    public double count(int i) {
        return at(count, i);
    }

    public double trueTimeS(int i) {
        return at(trueTimeS, i);
    }

    /** Whether the reading has a speed that its source made up. */
    public boolean isImputed(int i) {
        return at(observedPct, i) == 0 && !Double.isNaN(speedKmh(i));
    }

    /** The readings cut at each local midnight. */
    public Map<LocalDate, Series> byDay(ZoneId zone) {
        Map<LocalDate, Series> days = new LinkedHashMap<>();
        int from = 0;
        while (from < size()) {
            LocalDate day = LocalDate.ofInstant(Instant.ofEpochSecond(epochS[from]), zone);
            int to = Math.max(
                    from + 1, firstFrom(day.plusDays(1).atStartOfDay(zone).toEpochSecond()));
            days.put(day, slice(from, to));
            from = to;
        }
        return days;
    }

    /** Undoes {@link #byDay}. The days are one station's, in order. */
    public static Series join(List<Series> days) {
        Function<Function<Series, double[]>, double[]> joined = column ->
                days.stream().map(column).flatMapToDouble(Arrays::stream).toArray();
        return new Series(
                days.get(0).distanceMm,
                days.get(0).lengthMm,
                days.stream().map(Series::epochS).flatMapToLong(Arrays::stream).toArray(),
                joined.apply(day -> day.speedKmh),
                joined.apply(day -> day.count),
                joined.apply(day -> day.trueTimeS),
                joined.apply(day -> day.observedPct));
    }

    /** The index of the first reading at or after an instant. */
    public int firstFrom(long instantS) {
        int found = Arrays.binarySearch(epochS, instantS);
        return found >= 0 ? found : -found - 1;
    }

    /** The same readings, that many seconds later. */
    public Series shifted(long seconds) {
        long[] laterS = Arrays.stream(epochS).map(at -> at + seconds).toArray();
        return new Series(distanceMm, lengthMm, laterS, speedKmh, count, trueTimeS, observedPct);
    }

    static double at(double[] column, int i) {
        return column.length == 0 ? Double.NaN : column[i];
    }

    private Series slice(int from, int to) {
        UnaryOperator<double[]> cut = column -> column.length == 0 ? column : Arrays.copyOfRange(column, from, to);
        return new Series(
                distanceMm,
                lengthMm,
                Arrays.copyOfRange(epochS, from, to),
                cut.apply(speedKmh),
                cut.apply(count),
                cut.apply(trueTimeS),
                cut.apply(observedPct));
    }
}
