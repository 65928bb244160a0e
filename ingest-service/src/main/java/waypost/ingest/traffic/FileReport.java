package waypost.ingest.traffic;

import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "What a file was taken for")
public record FileReport(
        @Schema(description = "With any archive before it, and any sheet after it", examples = "april.zip/readings.csv")
        String fileName,

        @Schema(
                description = "In words for a planner, which may change; for a file that is left out, the reason",
                examples = "Table of readings")
        String format,

        @Schema(
                description = "Those of its values, in words; empty for a file that gives no readings",
                examples = "mph, vehicles per interval")
        String units,

        @Schema(examples = "2640") long readingCount,

        @Schema(
                description = "The header of a plain table, whose columns can be chosen; else empty",
                examples = "[\"time\", \"milepost\", \"speed_mph\"]")
        List<String> headings,

        @Schema(
                description = "The heading that was used, by the form field that would change it",
                examples = "{\"speedColumn\": \"speed_mph\"}")
        Map<String, String> columns) {}
