package waypost.ingest.traffic;

import java.util.List;
import java.util.Map;

/**
 * What a file was taken for.
 *
 * @param units those of its values, in words; empty for a file that gives no readings
 * @param headings the header of a plain table, whose columns a planner can choose; else empty
 * @param columns the heading that was used, by the form field that would change it
 */
public record FileReport(
        String fileName,
        String format,
        String units,
        long readingCount,
        List<String> headings,
        Map<String, String> columns) {}
