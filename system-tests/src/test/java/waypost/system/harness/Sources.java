package waypost.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;

/** Files of the repository, by their paths from its root. */
public final class Sources {
    private Sources() {}

    public static String read(String path) {
        try {
            return Files.readString(Parts.ROOT.resolve(path));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The one block of code in this language on a page of the manual that holds this text, with continued lines joined. */
    public static String example(String page, String language, String text) {
        List<String> blocks = examples(page, language).stream()
                .filter(block -> block.contains(text))
                .toList();
        assertThat(blocks).as("%s blocks of %s with '%s'", language, page, text).hasSize(1);
        return blocks.get(0);
    }

    public static List<String> examples(String page, String language) {
        return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
                .matcher(read(page))
                .results()
                .map(block -> block.group(1).replace("\\\n", ""))
                .toList();
    }
}
