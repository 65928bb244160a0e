package waypost.ingest.readings;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A time as a file writes it: a clock time, perhaps with a date and an offset from UTC. */
record Stamp(
        @Nullable LocalDate date, LocalTime time, @Nullable ZoneOffset offset) {
    private static final Pattern FORM =
            Pattern.compile("(?:(?<a>\\d{1,4})(?<mark>[-/.年])(?<b>\\d{1,2})[-/.月](?<c>\\d{1,4})(?:日\\s*|T|,?\\s+|$))?"
                    + "(?:(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,]\\d{1,9})?)?\\s*(?<half>[AP]M)?"
                    + "\\s*(?<offset>Z|UTC|[-+]\\d\\d(?::?\\d\\d)?)?)?");

    /** How to read a date whose year comes last. */
    enum DateOrder {
        MONTH_FIRST,
        DAY_FIRST
    }

    static Optional<Stamp> parse(String text, DateOrder order) {
        Matcher form =
                FORM.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT));
        if (text.isEmpty() || !form.matches()) {
            return Optional.empty();
        }
        try {
            String offset = form.group("offset");
            LocalDate date = form.group("a") == null ? null : date(form, order);
            if (date == null && offset != null) {
                return Optional.empty();
            }
            return Optional.of(
                    new Stamp(date, time(form), offset == null ? null : ZoneOffset.of(offset.replace("UTC", "Z"))));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static LocalDate date(Matcher form, DateOrder order) {
        int a = Integer.parseInt(form.group("a"));
        int b = Integer.parseInt(form.group("b"));
        int c = Integer.parseInt(form.group("c"));
        if (form.group("a").length() == 4) {
            return LocalDate.of(a, b, c);
        }
        if (form.group("c").length() != 4) {
            throw new DateTimeException("No year in full");
        }
        // Nobody writes the month first with dots.
        return order == DateOrder.DAY_FIRST || form.group("mark").equals(".")
                ? LocalDate.of(c, b, a)
                : LocalDate.of(c, a, b);
    }

    /** Spreadsheets write midnight as the date alone. */
    private static LocalTime time(Matcher form) {
        if (form.group("hour") == null) {
            return LocalTime.MIDNIGHT;
        }
        int hour = Integer.parseInt(form.group("hour"));
        if (form.group("half") != null) {
            if (hour > 12) {
                throw new DateTimeException("Past 12 on a 12-hour clock");
            }
            hour = hour % 12 + (form.group("half").equals("PM") ? 12 : 0);
        }
        String second = form.group("second");
        return LocalTime.of(
                hour, Integer.parseInt(form.group("minute")), second == null ? 0 : Integer.parseInt(second));
    }
}
