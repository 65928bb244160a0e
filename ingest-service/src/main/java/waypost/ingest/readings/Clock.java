package waypost.ingest.readings;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;

/** Times of day, in seconds after midnight. */
public final class Clock {
    public static final int DAY_S = 86_400;
    /** Readings with no date lie on this day, in UTC. */
    public static final LocalDate UNDATED = LocalDate.EPOCH;

    private Clock() {}

    /** "14:00"; a time past midnight starts again from "00:00". */
    public static String format(int secondOfDay) {
        return LocalTime.ofSecondOfDay(Math.floorMod(secondOfDay, DAY_S)).toString();
    }

    public static String format(long epochS, ZoneId zone) {
        return Instant.ofEpochSecond(epochS).atZone(zone).toLocalTime().toString();
    }

    /** The time that a request gives in {@code field}; 24:00 is midnight. */
    public static int parseField(String field, String text) {
        try {
            return text.equals("24:00")
                    ? 0
                    : LocalTime.parse(text, DateTimeFormatter.ofPattern("H:mm[:ss]", Locale.ROOT))
                            .toSecondOfDay();
        } catch (DateTimeParseException e) {
            throw Refusal.invalid(
                    field, field + " " + Words.quote(text) + " is not a time of day. Write it like 14:00.");
        }
    }
}
