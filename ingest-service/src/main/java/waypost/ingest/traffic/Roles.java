package waypost.ingest.traffic;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import waypost.ingest.readings.FlowUnit;
import waypost.ingest.refusal.Choice;
import waypost.ingest.refusal.Fields;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.ingest.table.Column;
import waypost.ingest.table.Headings;
import waypost.ingest.table.Table;

/** Finds a plain table's columns: by the planner's word, else by their headings. */
public final class Roles {
    private final Table table;
    private final Answers answers;
    private final Map<String, String> headingByField = new LinkedHashMap<>();

    public Roles(Table table, Answers answers) {
        this.table = table;
        this.answers = answers;
    }

    public static boolean has(TrafficFile file, Role role, Answers answers) {
        String heading = answers.headings().get(role);
        return heading == null ? file.has(role.names()) : file.has(List.of(Headings.spelling(heading)));
    }

    /** The headings of the columns found so far, by the form field that would change them. */
    Map<String, String> headingByField() {
        return headingByField;
    }

    Optional<Column> find(Role role) {
        String heading = answers.headings().get(role);
        if (Role.NONE.equals(heading)) {
            return Optional.empty();
        }
        List<Column> columns = heading == null ? table.findAll(role.names()) : headed(heading);
        if (columns.size() > 1) {
            throw ask(
                    role,
                    "several columns could be the " + word(role) + ": "
                            + Words.list(columns.stream()
                                    .map(column -> Words.quote(heading(column)))
                                    .toList()) + ".");
        }
        if (heading != null && columns.isEmpty()) {
            throw ask(role, table.lacks(List.of(Words.quote(heading))));
        }
        columns.forEach(column -> headingByField.put(role.field(), heading(column)));
        return columns.stream().findFirst();
    }

    public Column get(Role role) {
        return find(role).orElseThrow(() -> ask(role, table.lacks(role == Role.TIME ? List.of("time") : role.names())));
    }

    String heading(Column column) {
        return table.headings().get(column.index());
    }

    /** The planner's word, else the heading's, else that of a title above the header. */
    SpeedUnit speedUnit(String heading) {
        return Optional.ofNullable(answers.speedUnit())
                .or(() -> SpeedUnit.mentionedIn(heading))
                .or(() -> SpeedUnit.mentionedIn(String.join(" ", table.titles())))
                .orElseThrow(() -> SpeedUnit.ask(
                        table.upload().place(table.headerRow()) + ": the speed in " + Words.quote(heading)));
    }

    /** Null where neither the planner nor the heading says. */
    @Nullable
    FlowUnit flowUnit(String heading) {
        String name = "_" + Headings.name(heading) + "_";
        if (answers.flowUnit() != null) {
            return answers.flowUnit();
        }
        return name.contains("_vph_") ? FlowUnit.VPH : name.contains("_count_") ? FlowUnit.COUNT : null;
    }

    private List<Column> headed(String heading) {
        return IntStream.range(0, table.headings().size())
                .filter(i -> Headings.spelling(table.headings().get(i)).equals(Headings.spelling(heading)))
                .mapToObj(table::column)
                .toList();
    }

    private Refusal ask(Role role, String cause) {
        return Refusal.question(
                role.field(),
                table.upload().place(table.headerRow()) + ": " + cause + " Which column holds the " + word(role)
                        + "? Add or rename it, or give its heading as " + role.field() + ".",
                table.headings().stream()
                        .filter(heading -> !heading.isEmpty() && heading.length() <= Fields.LONGEST_NAME)
                        .distinct()
                        .limit(50)
                        .map(Choice::of)
                        .toList());
    }

    private static String word(Role role) {
        return role.name().toLowerCase(Locale.ROOT);
    }
}
