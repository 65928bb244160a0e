package waypost.ingest.road;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and writes pile labels. A pile's value is whole millimetres from the road's zero. */
public final class Piles {
    static final int LONGEST_LABEL = 60;
    private static final double HIGHEST = 100_000;
    private static final Pattern KM_PLUS_METRES =
            Pattern.compile("(KM|[A-Z]?K)?(\\d{1,5})(KM?|公里)?\\+(\\d{1,3}(?:[.,]\\d{1,6})?)[M米]?");
    /** A comma before exactly three digits could mark thousands, and is not taken. */
    private static final Pattern NUMBER = Pattern.compile(
            "(KM|K|MI|MILE|MILEPOST|MM|MP|PM|ABSPM)?(\\d{1,5}(?:\\.\\d{1,20}|,\\d{1,2}|,\\d{4,20})?|\\.\\d{1,20})(KM?|MI|MILES?)?");

    private static final Pattern COUNTY_POSTMILE = Pattern.compile("[CDGHLMNRST]\\d{0,3}\\.\\d+[LR]?");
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
                            + Math.round(Double.parseDouble(plus.group(4).replace(',', '.')) * 1000))
                    : Optional.empty();
        }
        Matcher number = NUMBER.matcher(text);
        if (!number.matches() || (number.group(1) != null && number.group(3) != null)) {
            return Optional.empty();
        }
        String stated = number.group(1) != null ? number.group(1) : number.group(3);
        Unit counted = stated == null ? unit : stated.startsWith("K") ? Unit.KM : Unit.MI;
        return of(Double.parseDouble(number.group(2).replace(',', '.')), counted);
    }

    /** The end of a sentence about a label that cannot be parsed. */
    public static String complaint(String label) {
        return COUNTY_POSTMILE.matcher(compact(label)).matches()
                ? "is a county postmile, which restarts at each county line. Give the absolute postmile, Abs PM."
                : "is not a pile. Write it like K225+954, or as a number such as 8.03.";
    }

    static Optional<Long> of(double value, Unit unit) {
        return value >= 0 && value < HIGHEST ? Optional.of(unit.toMm(value)) : Optional.empty();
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
        return folded.length() > LONGEST_LABEL
                ? ""
                : SPACE_BY_A_SIGN.matcher(folded).replaceAll("");
    }
}
