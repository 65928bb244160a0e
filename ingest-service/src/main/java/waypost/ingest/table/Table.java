package waypost.ingest.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;

/** A delimited text file with a header. Columns are found by name, and rows are streamed. */
public final class Table {
    static final int LONGEST_VALUE = 1 << 16;
    private static final int MOST_LINES = 10_000_000;
    private static final int SAMPLE_CHARS = 1 << 15;

    private final Upload upload;
    private final Layout layout;

    private Table(Upload upload, Layout layout) {
        this.upload = upload;
        this.layout = layout;
    }

    /** Finds the header by {@code expectedNames}, which are in lower case with underscores. */
    public static Table open(Upload upload, Collection<String> expectedNames) {
        try (Reader reader = TextFile.open(upload)) {
            CharBuffer sample = CharBuffer.allocate(SAMPLE_CHARS);
            int count = 0;
            while (count >= 0 && sample.hasRemaining()) {
                count = reader.read(sample);
            }
            return Layout.detect(sample.flip().toString(), Set.copyOf(expectedNames))
                    .map(layout -> new Table(upload, layout))
                    .orElseThrow(() -> upload.refuse("it is empty. Send a table with a header row and data below it."));
        } catch (IOException e) {
            throw TextFile.unreadable(upload);
        }
    }

    public Upload upload() {
        return upload;
    }

    /** The column of the first of these names that the header has. */
    public Optional<Column> find(List<String> names) {
        for (String name : names) {
            int index = layout.header().indexOf(name);
            if (index != layout.header().lastIndexOf(name)) {
                throw upload.refuse(layout.headerRow(), "two columns are named " + name + ". Remove or rename one.");
            }
            if (index >= 0) {
                return Optional.of(new Column(name, index));
            }
        }
        return Optional.empty();
    }

    public Column get(List<String> names) {
        return find(names)
                .orElseThrow(() -> upload.refuse(
                        layout.headerRow(),
                        "the header has no column " + String.join(" or ", names) + "; it has "
                                + Words.list(layout.header().stream()
                                        .map(Words::quote)
                                        .toList())
                                + ". Add that column, or rename the one that holds it."));
    }

    /** Hands over each row below the header; there must be one. */
    public void forEachRow(Consumer<Row> action) {
        long lastRow = layout.headerRow();
        try (CsvReader<CsvRecord> records = Layout.reader(layout.separator()).ofCsvRecord(TextFile.open(upload))) {
            for (CsvRecord record : records) {
                if (record.getStartingLineNumber() > MOST_LINES) {
                    throw Refusal.tooLarge(
                            upload.field(),
                            upload.fileName() + ": it is over the limit of " + Words.count(MOST_LINES, "line")
                                    + ", empty ones included. Send fewer days.");
                }
                if (record.getStartingLineNumber() > layout.headerRow()
                        && !Layout.isBlank(record)
                        && !repeatsHeader(record)) {
                    lastRow = record.getStartingLineNumber();
                    action.accept(new Row(upload, lastRow, aligned(record), layout.decimalMark()));
                }
            }
        } catch (CsvParseException e) {
            throw e.getCause() instanceof Refusal refusal
                    ? refusal
                    : upload.refuse(
                            lastRow + 1,
                            "a quote is not closed, or a value is over the limit of "
                                    + Words.count(LONGEST_VALUE, "character") + ". Mend the row.");
        } catch (IOException | UncheckedIOException e) {
            throw TextFile.unreadable(upload);
        }
        if (lastRow == layout.headerRow()) {
            throw upload.refuse("it has a header but no rows. Add the data below the header.");
        }
    }

    /** Files that were joined end to end keep their headers. */
    private boolean repeatsHeader(CsvRecord record) {
        List<String> header = layout.headings();
        return record.getFieldCount() == header.size()
                && IntStream.range(0, header.size())
                        .allMatch(i -> Row.trim(record.getField(i)).equalsIgnoreCase(header.get(i)));
    }

    /** A row with values too many or too few would put them under the wrong names. */
    private List<String> aligned(CsvRecord record) {
        List<String> values = record.getFields();
        int named = layout.header().size();
        while (layout.header().get(named - 1).isEmpty() && named > 1) {
            named--;
        }
        boolean fits = values.size() >= named;
        for (int i = layout.header().size(); i < values.size(); i++) {
            fits &= Row.trim(values.get(i)).isEmpty();
        }
        if (!fits) {
            throw upload.refuse(
                    record.getStartingLineNumber(),
                    Words.quote(String.join(String.valueOf(layout.separator()), values)) + " has "
                            + Words.count(values.size(), "value") + " under a header of " + named
                            + ". Give every row one value per column, with quotes round any that holds the separator.");
        }
        return values;
    }
}
