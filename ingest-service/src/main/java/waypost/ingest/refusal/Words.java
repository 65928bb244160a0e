package waypost.ingest.refusal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Values as they are written in messages. */
public final class Words {
    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_LIST = 8;
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cntrl}\\u00A0]");

    private Words() {}

    /** A user's text in quotes, cut short and on one line. */
    public static String quote(String text) {
        String start = cut(text, LONGEST_QUOTE);
        return '"' + oneLine(start) + (start.length() < text.length() ? "…" : "") + '"';
    }

    /** The text's first characters, never half of one. */
    public static String cut(String text, int mostChars) {
        if (text.length() <= mostChars) {
            return text;
        }
        return text.substring(0, Character.isLowSurrogate(text.charAt(mostChars)) ? mostChars - 1 : mostChars);
    }

    public static String oneLine(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    public static String count(long count, String noun) {
        return whole(count) + " " + noun + (count == 1 ? "" : "s");
    }

    public static String whole(double value) {
        return whole(Math.round(value));
    }

    public static String whole(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    public static String number(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, new MathContext(9)).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }

    /** For sentences that hold a file's text, and are stored: PostgreSQL takes no NUL character. */
    public static List<String> oneLineEach(List<String> texts) {
        return texts.stream().map(Words::oneLine).toList();
    }

    /** A number of seconds, with a decimal while that tells. */
    public static String seconds(double seconds) {
        return seconds < 9.95 ? String.format(Locale.ROOT, "%.1f", seconds) : whole(seconds);
    }

    public static String length(double metres) {
        return metres < 1000 ? whole(metres) + " m" : String.format(Locale.ROOT, "%,.1f km", metres / 1000);
    }

    public static String duration(long seconds) {
        return seconds % 60 == 0 ? count(seconds / 60, "minute") : count(seconds, "second");
    }

    public static String quoteAll(Collection<String> texts) {
        return list(texts.stream().map(Words::quote).toList());
    }

    /** The first few items, and how many more there are. */
    public static String list(Collection<?> items) {
        String first = items.stream().limit(LONGEST_LIST).map(String::valueOf).collect(Collectors.joining(", "));
        return items.size() > LONGEST_LIST ? first + " and " + (items.size() - LONGEST_LIST) + " more" : first;
    }
}
