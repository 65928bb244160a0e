package waypost.ingest.traffic;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import waypost.ingest.table.Column;
import waypost.ingest.table.Row;
import waypost.ingest.table.Table;

/** The column that gives a row's time, and the one that gives its date, where that stands apart. */
public record TimeColumns(
        Column time, @Nullable Column date, @Nullable String unit) {
    static final List<String> DATE = List.of("date");
    private static final Pattern NO_DATE = Pattern.compile("([上下]午 ?)?\\d{1,2}[:：时時点].*|0([.,]\\d+)?|\\d{4}");

    public static TimeColumns of(Table table, Roles roles, Answers answers) {
        Column date = table.findAll(DATE).stream()
                .filter(column -> holdsDigits(table, column))
                .findFirst()
                .orElse(null);
        // With no column for the time, the dates may hold it.
        Column time =
                date == null ? roles.get(Role.TIME) : roles.find(Role.TIME).orElse(date);
        String unit = switch (time.name()) {
            case "time_s" -> "s";
            case "time_min" -> "min";
            default -> null;
        };
        return new TimeColumns(
                time, time.equals(date) ? null : date, answers.timeUnit() != null ? answers.timeUnit() : unit);
    }

    /** The row's time as one text. */
    public String text(Row row) {
        String text = row.text(time);
        if (unit != null && !text.contains(":")) {
            text += " " + unit;
            return date == null ? text : row.text(date) + " " + text;
        }
        return date != null && NO_DATE.matcher(text).matches() ? row.text(date) + " " + text : text;
    }

    /** A column headed "day" may name the weekday. */
    private static boolean holdsDigits(Table table, Column column) {
        return table.firstRows().stream()
                .limit(1)
                .allMatch(row ->
                        row.text(column).chars().filter(Character::isDigit).count() > 3);
    }
}
