package waypost.ingest.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;

/** One row of a table. Its number is the line of the file on which it starts. */
public final class Row {
    private static final Set<String> NO_VALUE =
            Set.of("", "na", "n/a", "#n/a", "nan", "null", "-", "--", "—", "#div/0!");
    private static final Set<String> TOTAL = Set.of(
            "total",
            "totals",
            "grand total",
            "sum",
            "average",
            "mean",
            "summe",
            "gesamt",
            "合计",
            "总计",
            "合計",
            "總計",
            "平均",
            "平均值");
    private static final Pattern GROUPED_BY_SPACES = Pattern.compile("\\d{1,3}( \\d{3})+([.,]\\d+)?");

    private final Upload upload;
    private final long number;
    private final List<String> values;
    private final DecimalMark decimalMark;

    Row(Upload upload, long number, List<String> values, DecimalMark decimalMark) {
        this.upload = upload;
        this.number = number;
        this.values = values;
        this.decimalMark = decimalMark;
    }

    public long number() {
        return number;
    }

    public String text(Column column) {
        // A sheet's row ends at its last value.
        return column.index() < values.size() ? trim(values.get(column.index())) : "";
    }

    /** The value, or NaN where the column is absent or holds a blank. */
    public double decimalOrNaN(@Nullable Column column) {
        if (column == null) {
            return Double.NaN;
        }
        String text = text(column);
        double value = decimalMark.parsePlain(text);
        return !Double.isNaN(value) || NO_VALUE.contains(text.toLowerCase(Locale.ROOT)) ? value : decimal(column);
    }

    public double decimal(Column column) {
        double value = tryDecimal(column);
        if (!Double.isFinite(value)) {
            throw refuse(column, "is not a number. Write a plain number, such as 63.7.");
        }
        return value;
    }

    /** The value, or NaN where the text is something other than a number. */
    public double tryDecimal(Column column) {
        double value = decimalMark.parsePlain(text(column));
        if (!Double.isNaN(value)) {
            return value;
        }
        String text = plain(text(column), column);
        if (decimalMark.leavesOpen(text)) {
            throw refuse(
                    column,
                    "could have decimals or thousands. Use one decimal mark throughout, and no thousands separator.");
        }
        return decimalMark.parse(text);
    }

    /** A refusal that reads: file, row: column "value" complaint. */
    public Refusal refuse(Column column, String complaint) {
        return upload.refuse(number, column.name() + " " + Words.quote(text(column)) + " " + complaint);
    }

    /** Full-width digits, spaces between thousands, and the percent sign in a column of percentages. */
    private static String plain(String text, Column column) {
        String folded = Normalizer.normalize(text, Normalizer.Form.NFKC).replace('−', '-');
        if (folded.indexOf(' ') > 0 && GROUPED_BY_SPACES.matcher(folded).matches()) {
            return folded.replace(" ", "");
        }
        return folded.endsWith("%") && column.name().endsWith("_pct")
                ? folded.substring(0, folded.length() - 1).strip()
                : folded;
    }

    /** Whether this is a spreadsheet's row of sums, which says so where a value should stand. */
    public boolean isTotal(Column column) {
        String text = text(column);
        return !text.isEmpty()
                && text.charAt(0) > '9'
                && TOTAL.contains(text.toLowerCase(Locale.ROOT).replaceFirst("[:：]$", ""));
    }

    /** Also drops the no-break spaces, marks and end-of-file characters that spreadsheets and editors leave. */
    static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isPadding(text.charAt(from))) {
            from++;
        }
        while (from < to && isPadding(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || (c > 127 && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
    }
}
