package waypost.paper;

import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table in Markdown, under a heading. */
final class Table {
    private final StringBuilder text = new StringBuilder();

    Table(String heading, String... columns) {
        text.append("## ").append(heading).append("\n\n");
        add((Object[]) columns);
        text.append("|---".repeat(columns.length)).append("|\n");
    }

    void add(Object... values) {
        text.append(Stream.of(values).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |\n")));
    }

    @Override
    public String toString() {
        return text + "\n";
    }
}
