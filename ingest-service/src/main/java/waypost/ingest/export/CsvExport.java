package waypost.ingest.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import waypost.ingest.refusal.Words;
import waypost.ingest.table.Formulas;

/** Writes the stays as CSV that Excel opens rightly. */
final class CsvExport {
    /** Without it, Excel reads UTF-8 in the local code page. */
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private CsvExport() {}

    static void write(Handover handover, OutputStream out) throws IOException {
        var text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        text.write(BYTE_ORDER_MARK);
        try (CsvWriter csv = CsvWriter.builder().build(text)) {
            csv.writeRecord(Handover.HEADER);
            for (Stay stay : handover.stays()) {
                csv.writeRecord(
                        handover.row(stay).stream().map(CsvExport::field).toList());
            }
        }
    }

    private static String field(@Nullable Object value) {
        if (value instanceof Number number) {
            return Words.number(number.doubleValue());
        }
        return value == null ? "" : Formulas.guard(value.toString());
    }
}
