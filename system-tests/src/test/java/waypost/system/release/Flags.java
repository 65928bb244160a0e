package waypost.system.release;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
        for (String page : List.of("docs/running.md", "docs/sign-in.md")) {
            VARIABLE.matcher(Sources.read(page)).results().forEach(variable -> flags.add(variable.group()));
        }
        return flags;
    }
}
