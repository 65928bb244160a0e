package waypost.ingest.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes the stays as a workbook. Texts go into text cells, which are never formulas. */
final class XlsxExport {
    private XlsxExport() {}

    static void write(Handover handover, OutputStream out) throws IOException {
        try (var workbook = new Workbook(out, "Waypost", null)) {
            writeStays(handover, workbook.newWorksheet("Stays"));
            writeAbout(handover, workbook.newWorksheet("About"));
        }
    }

    private static void writeStays(Handover handover, Worksheet sheet) {
        int lastColumn = Handover.HEADER.size() - 1;
        for (int column = 0; column <= lastColumn; column++) {
            sheet.value(0, column, Handover.HEADER.get(column));
        }
        int row = 1;
        for (Stay stay : handover.stays()) {
            List<@Nullable Object> values = handover.row(stay);
            for (int column = 0; column <= lastColumn; column++) {
                if (values.get(column) instanceof Number number) {
                    sheet.value(row, column, number);
                } else if (values.get(column) instanceof String text) {
                    sheet.value(row, column, text);
                }
            }
            row++;
        }
        sheet.range(0, 0, 0, lastColumn).style().bold().set();
        sheet.setAutoFilter(0, 0, row - 1, lastColumn);
        sheet.freezePane(0, 1);
    }

    private static void writeAbout(Handover handover, Worksheet sheet) {
        int row = 0;
        for (Map.Entry<String, String> line : handover.about().entrySet()) {
            sheet.value(row, 0, line.getKey());
            sheet.value(row, 1, line.getValue());
            sheet.style(row, 0).bold().verticalAlignment("top").set();
            sheet.style(row, 1).wrapText(true).set();
            row++;
        }
        sheet.width(0, 20);
        sheet.width(1, 100);
    }
}
