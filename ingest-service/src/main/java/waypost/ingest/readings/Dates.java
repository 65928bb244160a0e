package waypost.ingest.readings;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the date at the start of a stamp, which is in upper case. */
final class Dates {
    private static final String MONTH = "(?<month>[A-Z]{3,9})\\.?";
    private static final String YEAR = "(?<year>\\d{4}|\\d\\d(?![\\d:]))";
    private static final Pattern DIGITS =
            Pattern.compile("(?<a>\\d{1,4})\\s?(?<mark>[-/.年])\\s?(?<b>\\d{1,2})\\s?[-/.月]\\s?(?<c>\\d{1,4})[日号號]?");
    private static final Pattern COMPACT = Pattern.compile("(?:19|20)\\d{6}");
    private static final Pattern SERIAL = Pattern.compile("[2-7]\\d{4}(?= )");
    private static final List<Pattern> WITH_MONTH_NAME = List.of(
            Pattern.compile("(?<day>\\d{1,2})\\.?[- ]?" + MONTH + "[- ]?" + YEAR),
            Pattern.compile(MONTH + " (?<day>\\d{1,2}),? " + YEAR));

    /** Spreadsheets count days from this one. */
    static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

    /** {@code end} is where the text goes on. */
    record Found(LocalDate date, int end) {}

    private Dates() {}

    /** Throws DateTimeException for a date that does not exist. */
    static Optional<Found> find(String text, DateOrder order) {
        Matcher digits = DIGITS.matcher(text);
        if (digits.lookingAt()) {
            return Optional.of(new Found(inOrder(digits, order), digits.end()));
        }
        if (COMPACT.matcher(text).lookingAt()) {
            return Optional.of(new Found(LocalDate.parse(text.substring(0, 8), DateTimeFormatter.BASIC_ISO_DATE), 8));
        }
        if (SERIAL.matcher(text).lookingAt()) {
            return Optional.of(new Found(SERIAL_ZERO.plusDays(Integer.parseInt(text.substring(0, 5))), 5));
        }
        return WITH_MONTH_NAME.stream()
                .map(form -> form.matcher(text))
                .filter(Matcher::lookingAt)
                .findFirst()
                .map(form -> new Found(
                        date(form.group("year"), String.valueOf(month(form.group("month"))), form.group("day")),
                        form.end()));
    }

    private static LocalDate inOrder(Matcher form, DateOrder order) {
        String a = form.group("a");
        String b = form.group("b");
        String c = form.group("c");
        String mark = form.group("mark");
        if (a.length() == 4 || mark.equals("年") || (order == DateOrder.YMD && c.length() < 4)) {
            return date(a, b, c);
        }
        // Nobody writes the month first with dots.
        return order == DateOrder.DMY || mark.equals(".") ? date(c, b, a) : date(c, a, b);
    }

    private static LocalDate date(String year, String month, String day) {
        int number = Integer.parseInt(year);
        int full = year.length() == 2 ? number + (number < 70 ? 2000 : 1900) : number;
        if (full < 1950 || full > 2200) {
            throw new DateTimeException("No year of traffic data");
        }
        return LocalDate.of(full, Integer.parseInt(month), Integer.parseInt(day));
    }

    private static int month(String name) {
        return Stream.of(Month.values())
                .filter(month -> month.name().startsWith(name))
                .findFirst()
                .orElseThrow(() -> new DateTimeException("No month"))
                .getValue();
    }
}
