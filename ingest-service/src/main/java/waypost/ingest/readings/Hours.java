package waypost.ingest.readings;

import java.time.ZonedDateTime;
import java.util.BitSet;

/** The hours of the day that readings cover. They run past midnight if {@code toS} is not after {@code fromS}. */
record Hours(int fromS, int toS) {
    /** Data on both sides of midnight with a pause this long is a night's, and not a day's with a hole. */
    private static final int DAYTIME_PAUSE_S = 6 * 3600;

    /** Data that starts in mid-day and holds no whole day, as a download of 24 hours does, is taken from its start. */
    Hours from(ZonedDateTime first, long endS) {
        int firstS = first.toLocalTime().toSecondOfDay();
        boolean anyWholeDay =
                first.toLocalDate().plusDays(2).atStartOfDay(first.getZone()).toEpochSecond() <= endS;
        long lengthS = Math.min(Clock.DAY_S, endS - first.toEpochSecond());
        return fromS != toS || firstS == fromS || anyWholeDay
                ? this
                : new Hours(firstS, (int) ((firstS + lengthS) % Clock.DAY_S));
    }

    /** From the seconds of the day at which readings start. */
    static Hours of(BitSet startsS, int intervalS) {
        int firstS = startsS.nextSetBit(0);
        int endS = startsS.length() - 1 + intervalS;
        if (firstS + Clock.DAY_S - endS > 0) {
            return new Hours(firstS, endS % Clock.DAY_S);
        }
        var hours = new Hours(firstS, firstS);
        int longestPauseS = DAYTIME_PAUSE_S - 1;
        for (int at = firstS, next = startsS.nextSetBit(at + 1);
                next >= 0;
                at = next, next = startsS.nextSetBit(at + 1)) {
            if (next - at - intervalS > longestPauseS) {
                longestPauseS = next - at - intervalS;
                hours = new Hours(next, at + intervalS);
            }
        }
        return hours;
    }
}
