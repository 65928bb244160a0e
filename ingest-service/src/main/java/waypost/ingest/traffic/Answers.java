package waypost.ingest.traffic;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import waypost.ingest.readings.DateOrder;
import waypost.ingest.readings.FlowUnit;
import waypost.ingest.refusal.Fields;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.RoadChoice;

/**
 * What a planner says about their files where those leave it open, or are wrong. Each is null if not said.
 *
 * @param timeUnit "s" or "min", for times that are bare numbers
 * @param date the day of rows that have only a clock time
 * @param intervalMinutes the intervals into which single vehicles' records are gathered
 * @param roadChoice which of a plain table's freeways and directions is the corridor's
 * @param headings the heading of the column for a role
 */
public record Answers(
        @Nullable DateOrder dateOrder,
        @Nullable String timeUnit,
        @Nullable LocalDate date,
        @Nullable SpeedUnit speedUnit,
        @Nullable FlowUnit flowUnit,
        @Nullable LengthUnit lengthUnit,
        @Nullable Integer intervalMinutes,
        RoadChoice roadChoice,
        Map<Role, String> headings) {
    public static final Answers NONE = of(Map.of());

    /** From form fields, by their names. */
    public static Answers of(Map<String, String> fields) {
        Map<Role, String> headings = new EnumMap<>(Role.class);
        for (Role role : Role.values()) {
            Fields.optional(fields.get(role.field())).ifPresent(heading -> headings.put(role, heading));
        }
        return new Answers(
                choice(fields, "dateOrder", DateOrder.MDY),
                Optional.ofNullable(choice(fields, "timeUnit", TimeUnit.S))
                        .map(unit -> Fields.names(List.of(unit)))
                        .orElse(null),
                Fields.optional(fields.get("date")).map(Answers::date).orElse(null),
                choice(fields, "speedUnit", SpeedUnit.KMH),
                choice(fields, "flowUnit", FlowUnit.COUNT),
                choice(fields, "lengthUnit", LengthUnit.M),
                Fields.optional(fields.get("intervalMinutes"))
                        .map(Answers::minutes)
                        .orElse(null),
                RoadChoice.of(fields.get("road"), fields.get("direction")),
                headings);
    }

    private enum TimeUnit {
        S,
        MIN
    }

    /** Five minutes, unless the planner says otherwise. */
    public int intervalS() {
        return 60 * Objects.requireNonNullElse(intervalMinutes, 5);
    }

    private static <E extends Enum<E>> @Nullable E choice(Map<String, String> fields, String field, E example) {
        return Fields.optional(fields.get(field))
                .map(text -> Fields.choice(field, text.replace("/", ""), example))
                .orElse(null);
    }

    private static int minutes(String text) {
        double minutes = Fields.between("intervalMinutes", Fields.number("intervalMinutes", text), 1, 60);
        if (60 % minutes != 0 || minutes % 1 != 0) {
            throw Refusal.invalid(
                    "intervalMinutes",
                    "intervalMinutes is " + Words.number(minutes)
                            + ". Choose whole minutes that divide an hour, such as 5.");
        }
        return (int) minutes;
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(
                    text,
                    DateTimeFormatter.ofPattern("uuuu-MM-dd", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT));
        } catch (DateTimeParseException e) {
            throw Refusal.invalid("date", "date " + Words.quote(text) + " is not a date. Write it like 2019-04-01.");
        }
    }
}
