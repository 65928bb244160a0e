package waypost.ingest.field;

import java.time.ZoneId;
import waypost.ingest.readings.Clock;

/** A run of whole periods on one day, from {@code startS} in epoch seconds. */
public record Span(long startS, int periodS, int periodCount, ZoneId zone, boolean clockChanges) {
    public long endS() {
        return startOfS(periodCount);
    }

    public long startOfS(int period) {
        return startS + (long) period * periodS;
    }

    /** The clock time at which a period starts, which is when the one before it ends. */
    public String clockAt(int period) {
        return Clock.format(startOfS(period), zone);
    }
}
