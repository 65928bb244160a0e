package waypost.system.deploy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import waypost.system.harness.Commands;
import waypost.system.harness.Parts;
import waypost.system.harness.Sources;

/** One of our Dockerfiles, as a list of instructions. */
record Image(String name, List<String> instructions) {
    static final List<String> NAMES = List.of("ingest", "worker", "simulator", "broker");

    static Image named(String name) {
        String file = Sources.read("deploy/images/" + name + ".Dockerfile").replace("\\\n", "");
        return new Image(
                name,
                file.lines()
                        .filter(line -> !line.isBlank() && !line.startsWith("#"))
                        .toList());
    }

    /** The arguments of each such instruction, in all stages. */
    List<String> all(String keyword) {
        return instructions.stream()
                .filter(line -> line.startsWith(keyword + " "))
                .map(line -> line.substring(keyword.length() + 1))
                .toList();
    }

    /** The same, in the stage that runs. */
    List<String> last(String keyword) {
        List<String> bases = all("FROM");
        int start = instructions.lastIndexOf("FROM " + bases.get(bases.size() - 1));
        return new Image(name, instructions.subList(start, instructions.size())).all(keyword);
    }

    Map<String, String> variables() {
        return last("ENV").stream()
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }

    List<String> entryPoint() {
        return List.of(last("ENTRYPOINT").get(0).replaceAll("[\\[\\]\"]", "").split(", "));
    }

    /** Carries out the last stage's COPY instructions under {@code root}, with this checkout as the build stage. */
    void copyFilesTo(Path root) {
        String script = """
                set -eu; shopt -s nullglob
                for source in $1; do mkdir -p "${2%/*}"; cp -r "$source" "$2"; done
                """;
        for (String copy : last("COPY")) {
            String[] paths = copy.replace("--from=build /src/", "").split(" ", -1);
            Commands.outputOf(new ProcessBuilder("bash", "-c", script, "copy", paths[0], root + paths[1])
                    .directory(Parts.ROOT.toFile()));
        }
    }
}
