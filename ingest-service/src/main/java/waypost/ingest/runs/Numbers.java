package waypost.ingest.runs;

import java.util.stream.IntStream;
import waypost.ingest.refusal.Words;
import waypost.ingest.table.Upload;

/** Numbers and times as simulators write them. Each is NaN for any other text. */
public final class Numbers {
    /** A run may last a month. */
    public static final double LONGEST_RUN_S = 31 * 86_400;

    public static final double MOST_VEHICLES = 1e7;
    public static final double LONGEST_LINK = 1e7;

    private static final int LONGEST_TEXT = 40;
    private static final int[] SECONDS = {1, 60, 3600, 86_400};

    private Numbers() {}

    /** Decimals follow a point or a comma; simulators do not group thousands. */
    public static double decimal(String text) {
        if (text.isEmpty() || text.length() > LONGEST_TEXT) {
            return Double.NaN;
        }
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < '0' || c > '9') && ".,+-eE".indexOf(c) < 0) {
                return Double.NaN;
            }
        }
        try {
            return Double.parseDouble(text.replace(',', '.'));
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** Seconds, or hh:mm:ss with any days in front. */
    public static double seconds(String text) {
        if (text.indexOf(':') < 0) {
            return decimal(text);
        }
        String[] parts = text.split(":", -1);
        if (parts.length < 3 || parts.length > SECONDS.length) {
            return Double.NaN;
        }
        return IntStream.range(0, parts.length)
                .mapToDouble(i -> decimal(parts[parts.length - 1 - i]) * SECONDS[i])
                .sum();
    }

    /** The value, if it is from 0 to {@code highest}. */
    public static double check(Upload file, long row, String name, String text, double value, double highest) {
        if (!(value >= 0 && value <= highest)) {
            throw file.refuse(
                    row,
                    name + " " + Words.quote(text) + " is not a number from 0 to " + Words.whole(highest)
                            + ". Send the file as the simulator wrote it.");
        }
        return value;
    }
}
