package waypost.ingest.readings;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A time as a file writes it: a clock time, perhaps with a date and an offset from UTC.
 *
 * @param daysLater for a time with no date, how many midnights it has counted past
 */
record Stamp(
        @Nullable LocalDate date, LocalTime time, @Nullable ZoneOffset offset, long daysLater) {
    private static final int LONGEST = 80;
    private static final int LONGEST_ELAPSED_S = 366 * Clock.DAY_S;
    private static final Pattern WEEKDAY = Pattern.compile("^(MON|TUE|WED|THU|FRI|SAT|SUN)[A-Z]*\\.?,? |星期. ?");
    private static final Pattern BEFORE_TIME = Pattern.compile("^(T|_|,? *)");
    private static final Pattern CLOCK =
            Pattern.compile("(?<chinese>[上下]午)? ?(?<hour>\\d{1,2})[:H时時点](?<minute>\\d\\d)分?"
                    + "(?::?(?<second>\\d\\d)(?:[.,]\\d{1,9})?秒?)? ?(?<half>[AP]M)? ?(?<rest>.*)");
    private static final Pattern COMPACT_CLOCK = Pattern.compile("(\\d\\d)(\\d\\d)(\\d\\d)?(Z?)");
    private static final Pattern OFFSET = Pattern.compile("Z|UTC|GMT|(?:UTC|GMT)?[-+]\\d\\d(?::?\\d\\d)?");
    private static final Pattern END_OF_RANGE = Pattern.compile("[-–~] ?(\\d{1,2}):(\\d\\d)(?::\\d\\d)?");
    private static final Pattern NUMBER = Pattern.compile("(\\d{1,13})(?:[.,](\\d{1,20}))?");
    private static final Pattern ELAPSED = Pattern.compile("(\\d{1,9}(?:[.,]\\d{1,20})?) (S|MIN)");

    static Optional<Stamp> parse(String written, DateOrder order) {
        if (written.isEmpty() || written.length() > LONGEST) {
            return Optional.empty();
        }
        String text = WEEKDAY.matcher(
                        Normalizer.normalize(written, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT))
                .replaceFirst("");
        try {
            Matcher number = NUMBER.matcher(text);
            if (number.matches()
                    && number.group(1).length() != 8
                    && number.group(1).length() != 12) {
                return ofNumber(Double.parseDouble(text.replace(',', '.')), number.group(2));
            }
            Matcher elapsed = ELAPSED.matcher(text);
            if (elapsed.matches()) {
                return Optional.of(at(null, elapsedS(elapsed), null));
            }
            Optional<Dates.Found> date = Dates.find(text, order);
            return date.isPresent()
                    ? withDate(date.get().date(), text.substring(date.get().end()))
                    : withClock(null, text, true);
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** Whether the text is a bare number, which might as well count seconds or minutes. */
    static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** A spreadsheet's time of day or its date and time; or Unix time, in seconds or milliseconds. */
    private static Optional<Stamp> ofNumber(double value, @Nullable String decimals) {
        if (value < 1 || (value >= 20_000 && value < 80_000)) {
            LocalDate day = value < 1 ? null : Dates.SERIAL_ZERO.plusDays((long) value);
            return Optional.of(at(day, secondsOf(value % 1, decimals), null));
        }
        double unixS = unixS(value);
        return Double.isNaN(unixS)
                ? Optional.empty()
                : Optional.of(at(LocalDate.EPOCH, Math.round(unixS), ZoneOffset.UTC));
    }

    /** NaN for a number that is no time from 1989 to 2096. */
    static double unixS(double value) {
        double seconds = value >= 1e11 ? value / 1000 : value;
        return seconds >= 6e8 && seconds < 4e9 ? seconds : Double.NaN;
    }

    /** 0.5833 is 14:00, which was cut to four decimals, and not 13:59:57. */
    private static long secondsOf(double share, @Nullable String decimals) {
        double seconds = share * Clock.DAY_S;
        double lostS = Clock.DAY_S / Math.pow(10, decimals == null ? 0 : decimals.length());
        long minuteS = Math.round(seconds / 60) * 60;
        return Math.abs(seconds - minuteS) <= lostS ? minuteS : Math.round(seconds);
    }

    private static Optional<Stamp> withDate(LocalDate date, String rest) {
        String text = BEFORE_TIME.matcher(rest).replaceFirst("");
        Matcher elapsed = ELAPSED.matcher(text);
        if (elapsed.matches()) {
            return Optional.of(at(date, elapsedS(elapsed), null));
        }
        Matcher compact = COMPACT_CLOCK.matcher(text);
        if (compact.matches()) {
            String second = Objects.requireNonNullElse(compact.group(3), "00");
            return withClock(date, compact.group(1) + ":" + compact.group(2) + ":" + second + compact.group(4), false);
        }
        // Spreadsheets write midnight as the date alone, and a time in a column of its own as a share of the day.
        Matcher share = NUMBER.matcher(text.isEmpty() ? "0" : text);
        if (share.matches() && share.group(1).equals("0")) {
            double value = Double.parseDouble(share.group().replace(',', '.'));
            return Optional.of(at(date, secondsOf(value, share.group(2)), null));
        }
        return withClock(date, text, !rest.startsWith("T"));
    }

    private static Optional<Stamp> withClock(@Nullable LocalDate date, String text, boolean mayBeRange) {
        Matcher clock = CLOCK.matcher(text);
        if (!clock.matches()) {
            return Optional.empty();
        }
        long seconds = seconds(clock);
        String rest = clock.group("rest");
        Matcher end = END_OF_RANGE.matcher(rest);
        if (mayBeRange && end.matches()) {
            // 08:00-08:30 is an interval, but 14:00:00-08:00 a time in California.
            long endS = Integer.parseInt(end.group(1)) * 3600L + Integer.parseInt(end.group(2)) * 60L;
            boolean alike = (clock.group("second") != null) == (rest.indexOf(':') != rest.lastIndexOf(':'));
            if (date == null || (alike && Math.floorMod(endS - seconds - 1, Clock.DAY_S) < 3600)) {
                rest = "";
            }
        }
        if (rest.isEmpty()) {
            return date == null && seconds == Clock.DAY_S ? Optional.empty() : Optional.of(at(date, seconds, null));
        }
        String offset = rest.replaceFirst("^(UTC|GMT)", "");
        return date != null && OFFSET.matcher(rest).matches()
                ? Optional.of(at(date, seconds, ZoneOffset.of(offset.isEmpty() ? "Z" : offset)))
                : Optional.empty();
    }

    private static long elapsedS(Matcher elapsed) {
        double units = Double.parseDouble(elapsed.group(1).replace(',', '.'));
        long seconds = Math.round(elapsed.group(2).equals("S") ? units : units * 60);
        if (seconds > LONGEST_ELAPSED_S) {
            throw new DateTimeException("Too long after midnight");
        }
        return seconds;
    }

    private static long seconds(Matcher clock) {
        int hour = Integer.parseInt(clock.group("hour"));
        int minute = Integer.parseInt(clock.group("minute"));
        int second = clock.group("second") == null ? 0 : Integer.parseInt(clock.group("second"));
        String half = clock.group("half") != null ? clock.group("half") : clock.group("chinese");
        if (half != null) {
            if (hour > 12) {
                throw new DateTimeException("Past 12 on a 12-hour clock");
            }
            hour = hour % 12 + (half.equals("PM") || half.equals("下午") ? 12 : 0);
        }
        return hour == 24 && minute + second == 0
                ? Clock.DAY_S
                : LocalTime.of(hour, minute, second).toSecondOfDay();
    }

    private static Stamp at(@Nullable LocalDate date, long seconds, @Nullable ZoneOffset offset) {
        LocalTime time = LocalTime.ofSecondOfDay(seconds % Clock.DAY_S);
        long days = seconds / Clock.DAY_S;
        return date == null ? new Stamp(null, time, offset, days) : new Stamp(date.plusDays(days), time, offset, 0);
    }
}
