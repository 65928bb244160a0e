package waypost.ingest.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;

/** Writes a workbook's cells as a clean CSV file would have them: dates in ISO form, and numbers in full. */
final class CellTexts {
    private static final int DAY_S = 86_400;
    private static final double LAST_SERIAL = 2_958_465;
    /** Excel keeps 15 digits; any more are the noise of binary fractions. */
    private static final MathContext DIGITS = new MathContext(15);

    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[(?![hms]+])[^]]*]|[\\\\_*].|general");
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

    private enum Kind {
        NUMBER,
        PERCENT,
        TIME
    }

    private final LocalDateTime dayZero;
    private final Map<Integer, Kind> kindByFormatId = new HashMap<>();

    CellTexts(boolean from1904) {
        this.dayZero = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
    }

    String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (!(cell.getValue() instanceof BigDecimal number) || Math.abs(number.scale()) > 100) {
            return cell.getValue() == null ? Objects.requireNonNullElse(cell.getRawValue(), "") : cell.getText();
        }
        Kind kind = cell.getDataFormatId() == null
                ? Kind.NUMBER
                : kindByFormatId.computeIfAbsent(cell.getDataFormatId(), id -> kind(id, cell.getDataFormatString()));
        double days = number.doubleValue();
        if (kind == Kind.TIME && days >= 0 && days < LAST_SERIAL) {
            LocalDateTime at = dayZero.plusSeconds(Math.round(days * DAY_S));
            // A time of day that has run past midnight is no date in 1900.
            return days < 2 ? clock(days, at) : at.toLocalDate() + (days % 1 == 0 ? "" : " " + CLOCK.format(at));
        }
        return kind == Kind.PERCENT ? plain(number.movePointRight(2)) + "%" : plain(number);
    }

    private static String clock(double days, LocalDateTime at) {
        return days == 1 ? "24:00:00" : CLOCK.format(at);
    }

    private static String plain(BigDecimal number) {
        return number.round(DIGITS).stripTrailingZeros().toPlainString();
    }

    /** The built-in formats go by number, the East Asian dates among them; the rest by their letters. */
    private static Kind kind(int id, @Nullable String format) {
        if ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58)) {
            return Kind.TIME;
        }
        String codes = format == null
                ? ""
                : LITERAL.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        if (id == 9 || id == 10 || codes.contains("%")) {
            return Kind.PERCENT;
        }
        return codes.matches("[^#]*[ydh].*") && !codes.matches(".*0.*[ydh].*") ? Kind.TIME : Kind.NUMBER;
    }
}
