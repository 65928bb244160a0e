package waypost.core.score;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import waypost.core.parallel.Threads;

/** The ranges of each period or, if time ran out, of some periods spread over the day. */
public final class PeriodRanges {
    private final @Nullable Ranges[] ranges;
    private final int[] periods;
    private final Ranges total;

    /** Does at least one period, and starts no other once {@code stop} is true. */
    PeriodRanges(int count, int threads, BooleanSupplier stop, IntFunction<Ranges> ofPeriod) {
        @Nullable Ranges[] found = new Ranges[count];
        int[] order = IntStream.range(0, count)
                .map(Integer::reverse)
                .map(bits -> bits ^ Integer.MIN_VALUE)
                .sorted()
                .map(bits -> Integer.reverse(bits ^ Integer.MIN_VALUE))
                .toArray();
        Threads.forEach(count, threads, i -> {
            if (i == 0 || !stop.getAsBoolean()) {
                found[order[i]] = ofPeriod.apply(order[i]);
            }
        });
        ranges = found;
        periods = IntStream.range(0, count).filter(t -> found[t] != null).toArray();
        total = Arrays.stream(found)
                .filter(Objects::nonNull)
                .reduce(Ranges::plus)
                .orElseThrow()
                .times((double) count / periods.length);
    }

    /** Those whose ranges are known; do not change the array. */
    public int[] periods() {
        return periods;
    }

    public Ranges of(int period) {
        return Objects.requireNonNull(ranges[period]);
    }

    /** Whether some periods are missing, and the {@link #total} is scaled up from the others. */
    public boolean isEstimated() {
        return periods.length < ranges.length;
    }

    public Ranges total() {
        return total;
    }
}
