package waypost.ingest.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Where a table's header is, under any title rows.
 *
 * @param titles the rows above the header
 * @param matches how many of the headings were expected
 */
record Layout(Grid grid, List<Grid.Line> titles, long headerRow, List<String> headings, int matches) {
    private static final int MOST_TITLE_ROWS = 30;

    /** More expected names make a better header; among equals, so do more columns. */
    private static final Comparator<Layout> BY_FIT =
            Comparator.comparingInt(Layout::matches).thenComparingInt(Layout::width);

    /** Of two separators' layouts. With no name to go by, a tie goes against the comma, which may mark decimals. */
    Layout better(Layout later) {
        int fit = BY_FIT.compare(later, this);
        return fit > 0 || (fit == 0 && matches == 0 && width() > 0 && grid.separator() == ',') ? later : this;
    }

    /** The header is the early row that fits best. Empty for a grid that is. */
    static Optional<Layout> detect(Grid grid, Set<String> expectedNames) {
        List<Grid.Line> sample = grid.sample();
        Layout best = null;
        for (int i = 0; i < Math.min(sample.size(), MOST_TITLE_ROWS); i++) {
            List<String> headings =
                    sample.get(i).values().stream().map(Row::trim).toList();
            int matches = (int) headings.stream()
                    .filter(heading -> isExpected(heading, expectedNames))
                    .count();
            var layout = new Layout(grid, sample.subList(0, i), sample.get(i).number(), headings, matches);
            if (best == null || BY_FIT.compare(layout, best) > 0) {
                best = layout;
            }
        }
        return Optional.ofNullable(best);
    }

    /** Judged by the expected columns, or by all where those are too few to tell, as in a wide table. */
    DecimalMark decimalMark(Set<String> expectedNames) {
        int[] telling = IntStream.range(0, headings.size())
                .filter(i -> matches < 3 || isExpected(headings.get(i), expectedNames))
                .toArray();
        List<Grid.Line> rows =
                grid.sample().stream().filter(line -> line.number() > headerRow).toList();
        return DecimalMark.of(
                IntStream.of(telling).mapToObj(i -> values(rows, i)).toList(), grid.separator());
    }

    private static Set<String> values(List<Grid.Line> rows, int column) {
        return rows.stream()
                .filter(line -> column < line.values().size())
                .map(line -> Row.trim(line.values().get(column)))
                .collect(Collectors.toSet());
    }

    /** A row of data has more values than a title, but few of them are words. */
    private int width() {
        long filled = headings.stream().filter(heading -> !heading.isEmpty()).count();
        boolean anyWord = headings.stream().anyMatch(heading -> heading.chars().anyMatch(Character::isLetter));
        return filled < 2 || !anyWord ? 0 : (int) Math.min(filled, matches > 0 ? filled : 2);
    }

    private static boolean isExpected(String heading, Set<String> expectedNames) {
        // A number is never a name, and the rows under a header are mostly numbers.
        return heading.chars().anyMatch(Character::isLetter)
                && (expectedNames.contains(Headings.spelling(heading))
                        || expectedNames.contains(Headings.name(heading)));
    }
}
