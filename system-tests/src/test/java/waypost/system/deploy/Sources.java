package waypost.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import waypost.system.harness.Parts;

/** Files of the repository, by their paths from its root. */
final class Sources {
    private Sources() {}

    static String read(String path) {
        try {
            return Files.readString(Parts.ROOT.resolve(path));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The one block of shell commands in the deployment guide that holds this text, with continued lines joined. */
    static String documentedCommands(String text) {
        List<String> blocks = Pattern.compile("```sh\n(.*?)```", Pattern.DOTALL)
                .matcher(read("docs/deploying.md"))
                .results()
                .map(block -> block.group(1).replace("\\\n", ""))
                .filter(block -> block.contains(text))
                .toList();
        assertThat(blocks).as("blocks with '%s'", text).hasSize(1);
        return blocks.get(0);
    }
}
