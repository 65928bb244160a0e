package waypost.ingest.table;

import java.util.List;
import java.util.function.Consumer;

/** Rows of text, wherever they are kept. */
interface Grid {
    int LONGEST_VALUE = 1 << 16;

    /** {@code number} is the line or row as the planner's editor shows it. */
    record Line(long number, List<String> values) {
        boolean isBlank() {
            for (String value : values) {
                if (!Row.trim(value).isEmpty()) {
                    return false;
                }
            }
            return true;
        }
    }

    /** The file, named with its sheet where that tells it apart. */
    Upload upload();

    char separator();

    /** The first rows that are not blank. */
    List<Line> sample();

    void forEachLine(Consumer<Line> action);
}
