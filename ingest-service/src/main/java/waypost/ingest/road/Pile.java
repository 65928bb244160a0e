package waypost.ingest.road;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A pile as it was written.
 *
 * @param mm its value, from the road's zero
 * @param side where the value occurs more than once: "back", "ahead", or "zone" and a number; else empty
 */
public record Pile(long mm, String side) {
    private static final Pattern SIDED =
            Pattern.compile("(.*?)[\\s(]*(?:(back|bk)|(ahead|ahd|ah)|zone\\s*(\\d{1,3}))\\)?\\s*");

    /** A bare number counts in {@code unit}. */
    public static Optional<Pile> parse(String label, Unit unit) {
        String folded = Normalizer.normalize(label, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        Matcher sided = SIDED.matcher(folded);
        if (folded.length() > Piles.LONGEST_LABEL || !sided.matches()) {
            return Piles.parse(label, unit).map(mm -> new Pile(mm, ""));
        }
        String side = sided.group(2) != null ? "back" : sided.group(3) != null ? "ahead" : "zone " + sided.group(4);
        return Piles.parse(sided.group(1), unit).map(mm -> new Pile(mm, side));
    }

    /** Whether the label says what it counts in. */
    public static boolean statesUnit(String label) {
        return parse(label, Unit.KM).equals(parse(label, Unit.MI));
    }
}
