package waypost.ingest.refusal;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks on a request's single values. Each refusal names the field and the value. */
public final class Fields {
    public static final int LONGEST_NAME = 200;

    private Fields() {}

    /** The stripped text, unless it is absent or blank: a form sends its empty fields too. */
    public static Optional<String> optional(@Nullable String text) {
        return Optional.ofNullable(text).map(String::strip).filter(stripped -> !stripped.isEmpty());
    }

    public static String required(String field, @Nullable String text, String example) {
        return optional(text).orElseThrow(() -> missing(field, example));
    }

    public static Refusal missing(String field, String example) {
        return Refusal.invalid(field, field + " is missing. Give " + example + ".");
    }

    public static String name(@Nullable String text) {
        String name = required("name", text == null ? null : Words.oneLine(text), "a name of your choice");
        if (name.length() > LONGEST_NAME) {
            throw Refusal.invalid(
                    "name",
                    "The name " + Words.quote(name) + " is too long. Shorten it to " + LONGEST_NAME + " characters.");
        }
        return name;
    }

    /** The name that was given, else one of ours, cut to fit. */
    public static String nameOr(@Nullable String text, String fallback) {
        return name(optional(text).orElse(Words.cut(fallback, LONGEST_NAME)));
    }

    public static double number(String field, String text) {
        try {
            return new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException e) {
            throw Refusal.invalid(
                    field, field + " is " + Words.quote(text) + ", which is not a number. Write it like 100 or 12.5.");
        }
    }

    public static double between(String field, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw Refusal.invalid(
                    field,
                    field + " is " + Words.number(value) + ". Choose a value from " + Words.number(least) + " to "
                            + Words.number(most) + ".");
        }
        return value;
    }

    /** The constant of {@code fallback}'s enum that the text names, in any letter case. */
    public static <E extends Enum<E>> E choice(String field, @Nullable String text, E fallback) {
        String wanted = optional(text).orElse(fallback.name());
        List<E> choices = List.of(fallback.getDeclaringClass().getEnumConstants());
        return choices.stream()
                .filter(choice -> choice.name().equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(() -> Refusal.invalid(
                        field, field + " is " + Words.quote(wanted) + ". Choose one of: " + names(choices) + "."));
    }

    public static String names(Collection<?> constants) {
        return constants.stream()
                .map(constant -> constant.toString().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", "));
    }
}
