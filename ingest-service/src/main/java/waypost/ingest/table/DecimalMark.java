package waypost.ingest.table;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** The mark that a file puts before its decimals. It settles numbers such as 1,234, which could be read two ways. */
enum DecimalMark {
    POINT,
    COMMA,
    UNKNOWN;

    private static final Pattern WITH_POINT = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");
    private static final Pattern WITH_COMMA = Pattern.compile("[-+]?\\d+,\\d+([eE][-+]?\\d{1,3})?");
    private static final Pattern EITHER_WAY = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED_BY_COMMAS = Pattern.compile("[-+]?\\d{1,3}(,\\d{3})+(\\.\\d+)?");
    private static final Pattern GROUPED_BY_POINTS = Pattern.compile("[-+]?\\d{1,3}(\\.\\d{3})+,\\d+");
    private static final int LONGEST_NUMBER = 40;
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> power * 10).limit(EXACT_DIGITS).toArray();

    /** Judges by the values that can be read only one way; failing those, by the separator. */
    static DecimalMark of(List<Set<String>> columns, char separator) {
        List<String> plain = columns.stream()
                .flatMap(Set::stream)
                .filter(value -> !EITHER_WAY.matcher(value).matches())
                .toList();
        boolean point = plain.stream()
                .anyMatch(value ->
                        value.contains(".") && WITH_POINT.matcher(value).matches());
        boolean comma =
                plain.stream().anyMatch(value -> WITH_COMMA.matcher(value).matches());
        if (point != comma) {
            return point ? POINT : COMMA;
        }
        if (!point && (separator == ',' || separator == 0)) {
            return POINT;
        }
        return !point && columns.stream().anyMatch(DecimalMark::groupsByPoints) ? COMMA : UNKNOWN;
    }

    /** Beside 987, 1.101 is more likely a thousand and more than about one. */
    private static boolean groupsByPoints(Set<String> column) {
        return column.stream().anyMatch(value -> value.matches("[1-9]\\d\\d"))
                && column.stream().anyMatch(value -> value.matches("[1-9]\\d?\\.\\d{3}"));
    }

    /** Whether the text is a number both with decimals and with thousands, and this mark does not settle it. */
    boolean leavesOpen(String text) {
        boolean doubtful = this == COMMA ? text.indexOf('.') >= 0 : (this == UNKNOWN && text.indexOf(',') >= 0);
        return doubtful && EITHER_WAY.matcher(text).matches();
    }

    /** The number, if the text is plain digits with this mark; else NaN. It spares most values the patterns. */
    double parsePlain(String text) {
        long digits = 0;
        int decimals = -1;
        if (text.isEmpty() || text.length() > EXACT_DIGITS) {
            return Double.NaN;
        }
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = digits * 10 + (c - '0');
                decimals += decimals < 0 ? 0 : 1;
            } else if (c == (this == COMMA ? ',' : '.') && decimals < 0 && i > 0 && i < text.length() - 1) {
                decimals = 0;
            } else {
                return Double.NaN;
            }
        }
        // Both are exact, so the quotient is rounded as Double.parseDouble rounds.
        return digits / POWERS_OF_TEN[Math.max(0, decimals)];
    }

    /** The number, or NaN if the text is none. */
    double parse(String text) {
        if (text.length() > LONGEST_NUMBER) {
            return Double.NaN;
        }
        if (WITH_POINT.matcher(text).matches()) {
            return Double.parseDouble(text);
        }
        boolean grouped = GROUPED_BY_COMMAS.matcher(text).matches();
        if (WITH_COMMA.matcher(text).matches()
                && !(this == POINT && EITHER_WAY.matcher(text).matches())) {
            return Double.parseDouble(text.replace(',', '.'));
        }
        if (grouped) {
            return Double.parseDouble(text.replace(",", ""));
        }
        return GROUPED_BY_POINTS.matcher(text).matches()
                ? Double.parseDouble(text.replace(".", "").replace(',', '.'))
                : Double.NaN;
    }
}
