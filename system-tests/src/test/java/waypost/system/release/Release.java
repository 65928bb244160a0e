package waypost.system.release;

import java.io.File;
import java.nio.file.Path;
import java.util.stream.Stream;
import waypost.system.harness.Parts;

/** What one release promised and stored, as {@code system-tests/record-release} wrote it down. */
record Release(String version) {
    private static final Path FOLDER = Parts.ROOT.resolve("system-tests/releases");

    /** None until the first is recorded. */
    static Stream<Release> every() {
        return Stream.ofNullable(FOLDER.toFile().listFiles(File::isDirectory))
                .flatMap(Stream::of)
                .map(File::getName)
                .sorted()
                .map(Release::new);
    }

    Path folder() {
        return FOLDER.resolve(version);
    }

    /** Its copy of a schema of the checkout. */
    Path copyOf(Path schema) {
        return folder().resolve(schema.getFileName());
    }

    Path flags() {
        return folder().resolve("flags.txt");
    }

    Path classes() {
        return folder().resolve("core.jar");
    }

    Path database() {
        return folder().resolve("database.sql");
    }

    /** The {@link Records} of that database. */
    Path records() {
        return folder().resolve("records.json");
    }
}
