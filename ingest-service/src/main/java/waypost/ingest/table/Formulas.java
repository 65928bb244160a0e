package waypost.ingest.table;

import java.util.regex.Pattern;

/** Keeps users' text from being run by a spreadsheet that opens our CSV. */
public final class Formulas {
    /** Where a value starts; also after a semicolon, at which Excel splits in many countries. */
    private static final Pattern FORMULA_START = Pattern.compile("(^|;)(?=[\\s\"]*[-=+@＝＋－＠])");

    private Formulas() {}

    /** An apostrophe makes a spreadsheet take what follows as text. */
    public static String guard(String text) {
        return FORMULA_START.matcher(text).replaceAll("$1'");
    }

    /** The text as it was before {@link #guard}. */
    public static String unguard(String text) {
        return text.startsWith("'") && guard(text.substring(1)).equals(text) ? text.substring(1) : text;
    }
}
