package waypost.ingest.road;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import waypost.ingest.table.Headings;

/** A quick look at the top of a file, to tell its format. */
final class Header {
    private static final Pattern SEPARATOR = Pattern.compile("[,;\\t|]");
    private static final int MOST_TITLE_ROWS = 30;

    private static final int LONGEST_HEADER = 2000;

    private Header() {}

    /** Whether an early line has one name from each of these sets. */
    static boolean has(String head, List<List<String>> wanted) {
        return head.lines()
                .limit(MOST_TITLE_ROWS)
                .filter(line -> line.length() < LONGEST_HEADER)
                .anyMatch(line -> {
                    Set<String> names = SEPARATOR
                            .splitAsStream(line)
                            .flatMap(heading -> Stream.of(Headings.spelling(heading), Headings.name(heading)))
                            .collect(Collectors.toSet());
                    return wanted.stream().allMatch(options -> options.stream().anyMatch(names::contains));
                });
    }
}
