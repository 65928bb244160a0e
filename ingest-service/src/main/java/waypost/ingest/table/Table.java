package waypost.ingest.table;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;

/** Delimited text or a workbook's sheet, with a header. Columns are found by name, and rows are streamed. */
public final class Table {
    private final Layout layout;
    private final DecimalMark decimalMark;
    private final List<String> spellings;
    private final List<String> names;
    /** The columns up to the last that has a heading. */
    private final int width;
    /** Whether a row may go on past its named columns. */
    private final boolean openEnded;

    private Table(Layout layout, DecimalMark decimalMark, boolean openEnded) {
        this.openEnded = openEnded;
        this.layout = layout;
        this.decimalMark = decimalMark;
        this.spellings = layout.headings().stream().map(Headings::spelling).toList();
        this.names = layout.headings().stream().map(Headings::name).toList();
        int named = spellings.size();
        while (named > 1 && spellings.get(named - 1).isEmpty()) {
            named--;
        }
        this.width = named;
    }

    /** The file's one table. Its header is found by {@code expectedNames}, which are in lower case with underscores. */
    public static Table open(Upload upload, Collection<String> expectedNames) {
        return best(
                upload,
                upload.unpack().stream()
                        .flatMap(file -> list(file, expectedNames).stream())
                        .toList());
    }

    /** Of an upload's tables, the one whose header has the most of the expected names. */
    public static Table best(Upload upload, List<Table> tables) {
        int most = tables.stream().mapToInt(Table::matches).max().orElse(0);
        List<Table> best =
                tables.stream().filter(table -> table.matches() == most).toList();
        if (best.isEmpty()) {
            throw empty(upload);
        }
        if (best.size() > 1 && most > 0) {
            throw upload.refuse("it holds " + best.size() + " tables that would fit here, such as "
                    + best.get(0).upload().fileName() + " and "
                    + best.get(1).upload().fileName() + ". Keep one.");
        }
        return best.get(0);
    }

    /** A text file's table, or one for each sheet of a workbook; none where there is no text. */
    public static List<Table> list(Upload file, Collection<String> expectedNames) {
        Set<String> expected = Set.copyOf(expectedNames);
        boolean workbook = Workbook.isOne(file);
        Stream<Layout> layouts = (workbook ? Workbook.sheets(file) : DelimitedText.list(file))
                .stream().flatMap(grid -> Layout.detect(grid, expected).stream());
        return (workbook ? layouts : layouts.reduce(Layout::better).stream())
                .map(layout -> new Table(layout, layout.decimalMark(expected), false))
                .toList();
    }

    /** The same rows, for a format that fixes its first columns and writes no header. */
    public Table withoutHeader(List<String> columnNames) {
        long titleRows = layout.grid().sample().stream()
                .takeWhile(line -> line.values().size() < columnNames.size())
                .mapToLong(Grid.Line::number)
                .max()
                .orElse(0);
        return new Table(
                new Layout(layout.grid(), List.of(), titleRows, columnNames, columnNames.size()), decimalMark, true);
    }

    public static Refusal empty(Upload upload) {
        return upload.refuse("it is empty. Send a table with a header row and data below it.");
    }

    public Upload upload() {
        return layout.grid().upload();
    }

    public long headerRow() {
        return layout.headerRow();
    }

    /** The header as it is written. */
    public List<String> headings() {
        return layout.headings().subList(0, width);
    }

    /** How many of the headings were expected. */
    public int matches() {
        return layout.matches();
    }

    /** The values in the rows above the header. */
    public List<String> titles() {
        return values(layout.titles().stream());
    }

    /** The values in the first rows, those above the header included. */
    public List<String> firstValues() {
        return values(layout.grid().sample().stream());
    }

    /** The first rows below the header, unchecked, to judge the columns by. */
    public List<Row> firstRows() {
        return layout.grid().sample().stream()
                .filter(line -> line.number() > headerRow() && line.values().size() >= width && !repeatsHeader(line))
                .map(line -> new Row(upload(), line.number(), line.values(), decimalMark))
                .toList();
    }

    /** The columns with the first of these names that the header has: spelt so, or else meaning so. */
    public List<Column> findAll(List<String> wanted) {
        for (List<String> header : List.of(spellings, names)) {
            for (String name : wanted) {
                List<Column> columns = IntStream.range(0, width)
                        .filter(i -> header.get(i).equals(name))
                        .mapToObj(i -> new Column(name, i))
                        .toList();
                if (!columns.isEmpty()) {
                    return columns;
                }
            }
        }
        return List.of();
    }

    public boolean has(List<String> wanted) {
        return !findAll(wanted).isEmpty();
    }

    public Optional<Column> find(List<String> wanted) {
        List<Column> columns = findAll(wanted);
        if (columns.size() > 1) {
            throw upload().refuse(
                            headerRow(),
                            "two columns are named " + columns.get(0).name() + ". Remove or rename one.");
        }
        return columns.stream().findFirst();
    }

    public Column get(List<String> wanted) {
        return find(wanted)
                .orElseThrow(() -> upload().refuse(
                                headerRow(), lacks(wanted) + " Add that column, or rename the one that holds it."));
    }

    /** A sentence on what the header has, and has not. */
    public String lacks(List<String> wanted) {
        return "the header has no column " + String.join(" or ", wanted) + "; it has " + Words.quoteAll(headings())
                + ".";
    }

    /** The column at an index of {@link #headings}, under our name for it. */
    public Column column(int index) {
        return new Column(names.get(index), index);
    }

    /** Hands over each row below the header; there must be one. */
    public void forEachRow(Consumer<Row> action) {
        boolean[] any = {false};
        layout.grid().forEachLine(line -> {
            if (line.number() > headerRow() && !line.isBlank() && !repeatsHeader(line)) {
                any[0] = true;
                var row = new Row(upload(), line.number(), line.values(), decimalMark);
                if (fits(line) || row.isTotal(column(0))) {
                    hand(row, line, action);
                } else {
                    throw misfit(line);
                }
            }
        });
        if (!any[0]) {
            throw upload().refuse("it has a header but no rows. Add the data below the header.");
        }
    }

    /** Reads only as far as the first row that does not match. */
    public boolean allRowsMatch(Predicate<Row> test) {
        final class Mismatch extends RuntimeException {}
        try {
            forEachRow(row -> {
                if (!test.test(row)) {
                    throw new Mismatch();
                }
            });
            return true;
        } catch (Mismatch e) {
            return false;
        }
    }

    private void hand(Row row, Grid.Line line, Consumer<Row> action) {
        try {
            action.accept(row);
        } catch (Refusal refusal) {
            boolean likeUnits = line.number() == headerRow() + 1
                    && line.values().stream().flatMapToInt(String::chars).noneMatch(Character::isDigit);
            throw likeUnits
                    ? refusal.orElse("if the row holds units, put them into the headings and remove it")
                    : refusal;
        }
    }

    private static List<String> values(Stream<Grid.Line> lines) {
        return lines.flatMap(line -> line.values().stream())
                .map(Row::trim)
                .filter(value -> !value.isEmpty())
                .toList();
    }

    /** Files that were joined end to end keep their headers. */
    private boolean repeatsHeader(Grid.Line line) {
        List<String> header = layout.headings();
        for (int i = 0; i < header.size(); i++) {
            if (i == line.values().size() || !Row.trim(line.values().get(i)).equalsIgnoreCase(header.get(i))) {
                return false;
            }
        }
        return true;
    }

    /** In text, a row with values too many or too few would put them under the wrong names. */
    private boolean fits(Grid.Line line) {
        if (layout.grid().separator() == 0) {
            return true;
        }
        List<String> values = line.values();
        boolean fits = values.size() >= width;
        for (int i = spellings.size(); !openEnded && i < values.size(); i++) {
            fits &= Row.trim(values.get(i)).isEmpty();
        }
        return fits;
    }

    private Refusal misfit(Grid.Line line) {
        return upload().refuse(
                        line.number(),
                        Words.quote(String.join(String.valueOf(layout.grid().separator()), line.values())) + " has "
                                + Words.count(line.values().size(), "value") + " under a header of " + width
                                + ". Give every row one value per column, with quotes round any that holds the separator.");
    }
}
