package waypost.ingest.field;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import waypost.ingest.readings.Clock;

/** The hours that a solve asks for, in seconds after midnight, cut into periods. */
public record Window(int fromS, int toS, int periodS) {

    /** It runs past midnight when its end is not after its start. */
    public int lengthS() {
        return toS > fromS ? toS - fromS : toS + Clock.DAY_S - fromS;
    }

    /** The window on one day, in real time: a clock change inside it adds or removes periods. */
    public Span on(LocalDate day, ZoneId zone) {
        LocalDateTime from = day.atStartOfDay().plusSeconds(fromS);
        long startS = from.atZone(zone).toEpochSecond();
        long realS = from.plusSeconds(lengthS()).atZone(zone).toEpochSecond() - startS;
        return new Span(startS, periodS, (int) Math.max(0, realS / periodS), zone, realS != lengthS());
    }

    @Override
    public String toString() {
        return Clock.format(fromS) + " to " + Clock.format(toS);
    }
}
