package waypost.system.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import waypost.system.harness.Commands;
import waypost.system.harness.Parts;
import waypost.system.harness.Sources;

/** The commands, options and environment variables on offer, one to a line. */
final class Flags {
    private static final Pattern COMMAND = Pattern.compile("(?m)^  waypost (\\S+)(.*)");
    private static final Pattern OPTION = Pattern.compile("\\[(--[\\w-]+)( [^]]+)?]");
    private static final Pattern VARIABLE = Pattern.compile("WAYPOST_[A-Z_]*[A-Z]");

    private Flags() {}

    static SortedSet<String> list() {
        var flags = new TreeSet<String>();
        Matcher command =
                COMMAND.matcher(Commands.outputOf(Parts.ROOT.resolve("waypost").toString(), "--help"));
        while (command.find()) {
            flags.add(command.group(1));
            OPTION.matcher(command.group(2)).results().forEach(option -> {
                String value = option.group(2) == null ? "" : option.group(2).strip();
                // A word in capitals stands for any value; any other value is a choice, or the default.
                for (String choice : value.matches("[A-Z]+") ? List.of("VALUE") : List.of(value.split("\\|"))) {
                    flags.add((command.group(1) + " " + option.group(1) + " " + choice).strip());
                }
            });
        }
        Set<String> documented = findVariables(Sources.read("docs/running.md") + Sources.read("docs/sign-in.md"));
        assertThat(listVariablesInCode())
                .as("the variables that the code names")
                .containsAll(documented);
        flags.addAll(documented);
        return flags;
    }

    /** Quarkus reads a setting such as waypost.tile-url from WAYPOST_TILE_URL. */
    private static Set<String> listVariablesInCode() {
        var search = new ProcessBuilder("sh", "-c", "grep -rohiIE 'waypost[_.][a-z_.-]+' deploy/local/*.sh */src/main");
        String names = Commands.outputOf(search.directory(Parts.ROOT.toFile()));
        return findVariables(names.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_"));
    }

    private static Set<String> findVariables(String text) {
        return VARIABLE.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
    }
}
