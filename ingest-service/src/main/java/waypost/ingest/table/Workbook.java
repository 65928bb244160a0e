package waypost.ingest.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;

/** The visible sheets of an XLSX workbook. */
final class Workbook {
    private static final int MOST_SHEETS = 400;
    private static final int SAMPLE_ROWS = 200;
    private static final int SAMPLE_VALUES = 20_000;

    private Workbook() {}

    static boolean isOne(Upload upload) {
        if (!Archive.isZip(upload)) {
            return false;
        }
        try (ZipFile zip = Archive.open(upload)) {
            return zip.getEntry("[Content_Types].xml") != null && zip.getEntry("xl/workbook.xml") != null;
        } catch (IOException e) {
            throw upload.unreadable();
        }
    }

    static List<Grid> sheets(Upload upload) {
        WorkbookLimits.check(upload);
        try (ReadableWorkbook book = open(upload)) {
            List<Sheet> sheets = book.getSheets()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .toList();
            if (sheets.size() > MOST_SHEETS) {
                throw upload.tooLarge(Words.count(MOST_SHEETS, "sheet"), "Split the workbook.");
            }
            List<Grid> grids = new ArrayList<>();
            for (Sheet sheet : sheets) {
                String name = upload.fileName() + (sheets.size() > 1 ? ", sheet " + Words.quote(sheet.getName()) : "");
                grids.add(sample(new Upload(upload.field(), name, upload.source()), book, sheet));
            }
            return grids;
        } catch (IOException | RuntimeException e) {
            throw e instanceof Refusal refusal ? refusal : upload.unreadable();
        }
    }

    private static SheetGrid sample(Upload upload, ReadableWorkbook book, Sheet sheet) throws IOException {
        List<Grid.Line> sample = new ArrayList<>();
        try (Stream<Grid.Line> lines = lines(book, sheet)) {
            Iterator<Grid.Line> rows = lines.iterator();
            for (int values = 0; values < SAMPLE_VALUES && sample.size() < SAMPLE_ROWS && rows.hasNext(); ) {
                Grid.Line line = rows.next();
                if (!line.isBlank()) {
                    sample.add(line);
                    values += line.values().size();
                }
            }
            return new SheetGrid(upload, sheet.getIndex(), sample, !rows.hasNext());
        }
    }

    private static ReadableWorkbook open(Upload upload) throws IOException {
        return new ReadableWorkbook(new ByteArrayInputStream(Archive.hold(upload)), new ReadingOptions(true, false));
    }

    private static Stream<Grid.Line> lines(ReadableWorkbook book, Sheet sheet) throws IOException {
        var cells = new CellTexts(book.isDate1904());
        return sheet.openStream()
                .map(row -> new Grid.Line(
                        row.getRowNum(), row.stream().map(cells::text).toList()));
    }

    /** A sheet has no separator of its own; 0 stands for that. One whose sample is {@code whole} is not opened again. */
    private record SheetGrid(Upload upload, int index, List<Line> sample, boolean whole) implements Grid {
        @Override
        public char separator() {
            return 0;
        }

        @Override
        public void forEachLine(Consumer<Line> action) {
            if (whole) {
                sample.forEach(action);
                return;
            }
            try (ReadableWorkbook book = open(upload);
                    Stream<Line> lines = lines(book, book.getSheet(index).orElseThrow())) {
                Iterator<Line> rows = lines.iterator();
                for (Line line = next(rows); line != null; line = next(rows)) {
                    action.accept(line);
                }
            } catch (IOException | UncheckedIOException e) {
                throw upload.unreadable();
            }
        }

        /** The library meets a damaged sheet with exceptions of many kinds. */
        private @Nullable Line next(Iterator<Line> rows) {
            try {
                return rows.hasNext() ? rows.next() : null;
            } catch (RuntimeException e) {
                throw upload.unreadable();
            }
        }
    }
}
