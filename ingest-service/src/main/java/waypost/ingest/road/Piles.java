package waypost.ingest.road;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import waypost.ingest.refusal.Fields;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;

/** Reads and writes pile labels. A pile's value is whole millimetres from the road's zero. */
public final class Piles {
    public static final String REMEDY = "Write it like K225+954, or as a number such as 8.03.";
    private static final double HIGHEST = 100_000;
    private static final Pattern KM_PLUS_METRES =
            Pattern.compile("([A-Z]?K)?(\\d{1,5})(K)?\\+(\\d{1,3}(?:\\.\\d{1,6})?)");
    private static final Pattern NUMBER = Pattern.compile("(KM|K|MI|MP|PM)?(\\d{1,5}(?:\\.\\d{1,20})?)(KM|MI)?");
    private static final Pattern SPACE_BY_A_SIGN = Pattern.compile("(?<!\\d)\\s+|\\s+(?!\\d)");

    private Piles() {}

    /** The pile in millimetres; a bare number counts in {@code unit}. */
    public static Optional<Long> parse(String label, Unit unit) {
        String text = compact(label);
        Matcher plus = KM_PLUS_METRES.matcher(text);
        if (plus.matches()) {
            // On a road in miles, 12+34 is more likely a survey station in feet.
            boolean metric = unit == Unit.KM || plus.group(1) != null || plus.group(3) != null;
            return metric
                    ? Optional.of(Long.parseLong(plus.group(2)) * 1_000_000
                            + Math.round(Double.parseDouble(plus.group(4)) * 1000))
                    : Optional.empty();
        }
        Matcher number = NUMBER.matcher(text);
        if (!number.matches() || (number.group(1) != null && number.group(3) != null)) {
            return Optional.empty();
        }
        String stated = number.group(1) != null ? number.group(1) : number.group(3);
        Unit counted = stated == null ? unit : stated.startsWith("K") ? Unit.KM : Unit.MI;
        return of(Double.parseDouble(number.group(2)), counted);
    }

    /** The pile that a request gives in {@code field}. */
    public static long parseField(String field, @Nullable String label, Unit unit) {
        String text = Fields.required(field, label, "a pile, such as K225+954 or 8.03");
        return parse(text, unit)
                .orElseThrow(
                        () -> Refusal.invalid(field, field + " " + Words.quote(text) + " is not a pile. " + REMEDY));
    }

    static Optional<Long> of(double value, Unit unit) {
        return value >= 0 && value < HIGHEST ? Optional.of(unit.toMm(value)) : Optional.empty();
    }

    /** Whether the label says what it counts in. */
    public static boolean statesUnit(String label) {
        return parse(label, Unit.KM).equals(parse(label, Unit.MI));
    }

    /** K225+954, to the metre; or 8.03, to a thousandth of a mile. */
    public static String format(long pileMm, Unit unit) {
        if (unit == Unit.KM) {
            long metres = (Math.abs(pileMm) + 499) / 1000;
            return String.format(Locale.ROOT, "K%d+%03d", metres / 1000, metres % 1000);
        }
        String miles = String.format(Locale.ROOT, "%.3f", unit.fromMm(pileMm));
        return miles.endsWith("0") ? miles.substring(0, miles.length() - 1) : miles;
    }

    private static String compact(String label) {
        String folded = Normalizer.normalize(label, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT);
        return folded.length() > 60 ? "" : SPACE_BY_A_SIGN.matcher(folded).replaceAll("");
    }
}
