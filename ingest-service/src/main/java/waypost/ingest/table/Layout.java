package waypost.ingest.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * How a table was saved: its separator, its header under any title rows, and its decimal mark.
 *
 * @param headings the header as it is written
 * @param header the same, in the form that names are matched in
 */
record Layout(char separator, long headerRow, List<String> headings, List<String> header, DecimalMark decimalMark) {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final int MOST_TITLE_ROWS = 30;
    private static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}\\p{N}]+");

    /** The header is the early row that holds the most of the expected names; with none, the first row. */
    static Optional<Layout> detect(String sample, Set<String> expectedNames) {
        Layout best = null;
        long mostMatches = -1;
        for (char separator : SEPARATORS) {
            List<CsvRecord> records = parse(sample, separator);
            for (int i = 0; i < Math.min(records.size(), MOST_TITLE_ROWS); i++) {
                List<String> names = records.get(i).getFields().stream()
                        .map(Layout::normalName)
                        .toList();
                long matches = names.stream().filter(expectedNames::contains).count();
                if (matches > mostMatches && !isBlank(records.get(i))) {
                    mostMatches = matches;
                    DecimalMark mark =
                            decimalMark(records.subList(i + 1, records.size()), names, expectedNames, separator);
                    best = new Layout(
                            separator,
                            records.get(i).getStartingLineNumber(),
                            records.get(i).getFields().stream().map(Row::trim).toList(),
                            names,
                            mark);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    static CsvReader.CsvReaderBuilder reader(char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true)
                .skipEmptyLines(false)
                .maxBufferSize(Table.LONGEST_VALUE);
    }

    static boolean isBlank(CsvRecord record) {
        for (String value : record.getFields()) {
            if (!Row.trim(value).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** "Speed (km/h)" and "speed_kmh" are the same name. */
    static String normalName(String heading) {
        String folded = Normalizer.normalize(heading, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace("km/h", "kmh");
        return NOT_A_WORD.matcher(folded).replaceAll(" ").strip().replace(' ', '_');
    }

    private static List<CsvRecord> parse(String sample, char separator) {
        List<CsvRecord> records = new ArrayList<>();
        try {
            reader(separator).skipEmptyLines(true).ofCsvRecord(sample).forEach(records::add);
            return records;
        } catch (CsvParseException e) {
            // The wrong separator, or a fault that the full reading reports with its row.
            return records;
        }
    }

    private static DecimalMark decimalMark(
            List<CsvRecord> rows, List<String> names, Set<String> expectedNames, char separator) {
        Set<String> values = new HashSet<>();
        for (CsvRecord row : rows) {
            for (int i = 0; i < Math.min(names.size(), row.getFieldCount()); i++) {
                if (expectedNames.contains(names.get(i))) {
                    values.add(Row.trim(row.getField(i)));
                }
            }
        }
        return DecimalMark.of(values, separator);
    }
}
