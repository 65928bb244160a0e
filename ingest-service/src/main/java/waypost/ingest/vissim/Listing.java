package waypost.ingest.vissim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.ingest.runs.Unusable;
import waypost.ingest.table.TextFile;
import waypost.ingest.table.Upload;

/** Any of Vissim's text files: a preamble that explains the columns, a header, and rows. */
final class Listing {
    /** {@code unit} is empty where the file gives none. */
    record Field(int index, String name, String unit) {}

    private static final int MOST_PREAMBLE_LINES = 50_000;
    private static final Pattern RUN_IN_NAME = Pattern.compile("_(\\d{3})\\.\\w+(?:\\.gz)?$");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern LABELLED =
            Pattern.compile("(?i)\\s*+(?:File|Comment|Date|Measurement\\s*+\\d++|No\\.\\s*+\\d++)\\s*+[:(]");

    /** A line of text to which a spreadsheet has added separators. */
    private static final Pattern PADDED = Pattern.compile("[^;]*+;\\s*+;[;\\s]*+");

    private final Upload file;
    private final Title title;
    private final List<String> preamble;
    private final String header;
    private final char separator;
    private final List<Field> fields = new ArrayList<>();

    /** Ends the reading of a file whose header has been found. */
    private static final class Found extends RuntimeException {}

    private Listing(Upload file, Title title, List<String> preamble, String header) {
        this.file = file;
        this.title = title;
        this.preamble = preamble;
        this.header = header;
        this.separator = header.contains(";") ? ';' : title == Title.LIST ? '\t' : ' ';
        Map<String, String> unitByName = new HashMap<>();
        for (String line : preamble) {
            if (line.contains(":")) {
                unitByName.put(upper(line.substring(line.startsWith("*") ? 1 : 0, line.indexOf(':'))), unitIn(line));
            }
        }
        List<String> headings = new ArrayList<>(split(
                title == Title.LIST
                        ? header.substring(header.indexOf(':') + 1)
                        : header.replace("Data C.P.", "Point")));
        while (!headings.isEmpty() && headings.get(headings.size() - 1).isEmpty()) {
            headings.remove(headings.size() - 1);
        }
        for (String heading : headings) {
            String name = upper(heading.contains("[") ? heading.substring(0, heading.indexOf('[')) : heading);
            fields.add(new Field(
                    fields.size(), name, heading.contains("[") ? unitIn(heading) : unitByName.getOrDefault(name, "")));
        }
    }

    static Listing open(Upload file) {
        Title title = Title.of(TextFile.head(file)).orElseThrow();
        List<String> lines = new ArrayList<>();
        try {
            TextFile.forEachLine(file, (line, number) -> {
                lines.add(Words.cut(line, isHeader(title, line) ? line.length() : 1000));
                if (isHeader(title, line)) {
                    throw new Found();
                }
                if (number > MOST_PREAMBLE_LINES) {
                    throw noHeader(file);
                }
            });
        } catch (Found found) {
            return new Listing(file, title, lines.subList(0, lines.size() - 1), lines.get(lines.size() - 1));
        }
        throw noHeader(file);
    }

    Upload file() {
        return file;
    }

    Title title() {
        return title;
    }

    /** The name of a list, as in {@code $VEHICLE:SIMSEC;NO}. */
    String table() {
        return upper(header.substring(1, header.indexOf(':')));
    }

    List<String> preamble() {
        return preamble;
    }

    List<Field> fields() {
        return fields;
    }

    /** The run's number, which Vissim puts in the name of direct output: {@code net_003.mer}. */
    String run() {
        Matcher number = RUN_IN_NAME.matcher(file.fileName());
        return number.find() ? String.valueOf(Integer.parseInt(number.group(1))) : "1";
    }

    /** The first of these columns that the file has. Names are in capitals. */
    Optional<Field> find(String... names) {
        return Stream.of(names)
                .flatMap(name -> fields.stream().filter(field -> field.name.equals(name)))
                .findFirst();
    }

    /** {@code what} is the attribute as Vissim's dialogs call it. */
    Field get(String what, String... names) {
        return find(names).orElseThrow(() -> lacks(what));
    }

    Unusable lacks(String what) {
        return new Unusable("it has no column for " + what + ", only "
                + Words.list(fields.stream()
                        .map(field -> Words.quote(field.name))
                        .distinct()
                        .toList())
                + ". Add that attribute in Vissim, and write the file again.");
    }

    String oneClassWarning(String vehicleClass) {
        return file.fileName() + " is read for one class of vehicles, " + Words.quote(vehicleClass)
                + ", and its flow counts only those.";
    }

    void forEachRow(Consumer<Line> action) {
        TextFile.forEachLine(file, (text, number) -> {
            if (number <= preamble.size() + 1
                    || text.startsWith("*")
                    || text.chars().allMatch(c -> c <= ' ' || c == ';')) {
                return;
            }
            if (!text.startsWith("$") && !text.startsWith("\uFEFF$")) {
                action.accept(new Line(file, number, split(text), fields.size()));
            } else if (isHeader(title, text) && !text.equals(header)) {
                throw file.refuse(number, "another list starts here. Save each list to a file of its own.");
            }
        });
    }

    private static boolean isHeader(Title title, String line) {
        if (title == Title.LIST) {
            return line.startsWith("$") && line.contains(":") && !line.startsWith("$TABLE:");
        }
        return !LABELLED.matcher(line).lookingAt()
                && (line.contains("t(enter)")
                        || (line.contains(";") && !PADDED.matcher(line).matches()));
    }

    private List<String> split(String line) {
        if (separator == ' ') {
            return List.of(SPACES.split(line.strip(), -1));
        }
        List<String> values = new ArrayList<>(fields.size() + 1);
        for (int from = 0; from <= line.length(); ) {
            int closing = line.startsWith("\"", from) ? line.indexOf('"', from + 1) : -1;
            int to = line.indexOf(separator, Math.max(from, closing));
            to = to < 0 ? line.length() : to;
            values.add((closing == to - 1 && closing > 0 ? line.substring(from + 1, closing) : line.substring(from, to))
                    .strip());
            from = to + 1;
        }
        return values;
    }

    /** The last bracket: a description may mention other units before it. */
    private static String unitIn(String text) {
        int open = text.lastIndexOf('[');
        int close = text.lastIndexOf(']');
        return open >= 0 && close > open ? text.substring(open + 1, close).strip() : "";
    }

    private static String upper(String text) {
        return text.strip().toUpperCase(Locale.ROOT);
    }

    private static Refusal noHeader(Upload file) {
        return file.refuse(
                "it starts like a Vissim file, but has no line of column names. Send it as Vissim wrote it.");
    }
}
