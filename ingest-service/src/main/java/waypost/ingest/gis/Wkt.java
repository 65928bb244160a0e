package waypost.ingest.gis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A node of well-known text, such as {@code UNIT["Meter",1.0]}: its keyword, its plain values and its children. */
record Wkt(String keyword, List<String> values, List<Wkt> children) {
    private static final Pattern TOKEN = Pattern.compile("(\\w++)\\s*+\\[|\"([^\"]*+)\"|([-+.\\w]++)|]");

    /** Empty unless the brackets close. */
    static Optional<Wkt> parse(String text) {
        Deque<Wkt> open = new ArrayDeque<>();
        Matcher token = TOKEN.matcher(text);
        while (token.find()) {
            if (token.group(1) != null) {
                open.push(new Wkt(token.group(1).toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>()));
            } else if (open.isEmpty()) {
                break;
            } else if (!token.group().equals("]")) {
                open.getFirst().values.add(token.group(2) != null ? token.group(2) : token.group(3));
            } else if (open.size() == 1) {
                return Optional.of(open.pop());
            } else {
                Wkt closed = open.pop();
                open.getFirst().children.add(closed);
            }
        }
        return Optional.empty();
    }

    Optional<Wkt> find(String childKeyword) {
        return children.stream()
                .filter(child -> child.keyword.equals(childKeyword))
                .findFirst();
    }

    String text(int index) {
        return index < values.size() ? values.get(index) : "";
    }

    /** NaN where there is none. */
    double number(int index) {
        return Drawing.number(text(index));
    }
}
