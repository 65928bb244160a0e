package waypost.ingest.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;

/** A text file, read with one separator. {@code head} is its beginning. */
record DelimitedText(Upload upload, char separator, String head) implements Grid {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

    /** One for each separator that the file might have. */
    static List<Grid> list(Upload upload) {
        String head = TextFile.head(upload);
        return SEPARATORS.stream()
                .<Grid>map(separator -> new DelimitedText(upload, separator, head))
                .toList();
    }

    @Override
    public List<Line> sample() {
        List<Line> lines = new ArrayList<>();
        try {
            reader().skipEmptyLines(true).ofCsvRecord(head).forEach(record -> lines.add(line(record)));
        } catch (CsvParseException e) {
            // The wrong separator, or a fault that the full reading reports with its row.
        }
        lines.removeIf(Line::isBlank);
        return lines;
    }

    @Override
    public void forEachLine(Consumer<Line> action) {
        long lastRow = 0;
        try (CsvReader<CsvRecord> records = reader().ofCsvRecord(TextFile.open(upload))) {
            for (CsvRecord record : records) {
                lastRow = record.getStartingLineNumber();
                TextFile.checkLineCount(upload, lastRow);
                action.accept(line(record));
            }
        } catch (CsvParseException e) {
            throw e.getCause() instanceof Refusal refusal
                    ? refusal
                    : upload.refuse(
                            lastRow + 1,
                            "a quote is not closed, or a value is over the limit of "
                                    + Words.count(LONGEST_VALUE, "character") + ". Mend the row.");
        } catch (IOException | UncheckedIOException e) {
            throw upload.unreadable();
        }
    }

    private static Line line(CsvRecord record) {
        return new Line(record.getStartingLineNumber(), record.getFields());
    }

    private CsvReader.CsvReaderBuilder reader() {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true)
                .skipEmptyLines(false)
                .maxBufferSize(LONGEST_VALUE);
    }
}
