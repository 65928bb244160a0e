package waypost.system.release;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import waypost.system.harness.Commands;
import waypost.system.harness.Parts;
import waypost.system.harness.Site;

/** The work of {@code system-tests/record-release}. It runs only by name. */
class ReleaseRecorder {
    @Test
    void recordThisVersion() throws IOException {
        String version = Commands.outputOf(Parts.ROOT.resolve("waypost").toString(), "--version")
                .strip()
                .split(" ", 2)[1];
        var release = new Release(version);
        try (var site = new Site("record-release", true, unused -> {})) {
            Records records = new SampleData(site).store();
            Tables.assertNoneIsEmpty(site);
            Files.createDirectories(release.folder());
            records.write(release.records());
            Files.write(release.database(), Tables.dump(site));
        }
        for (Path schema : List.of(Schemas.API, Schemas.PROBLEM, Schemas.PLAN)) {
            Files.copy(schema, release.copyOf(schema), REPLACE_EXISTING);
        }
        Files.write(release.flags(), Flags.list());
        PromisedClasses.writeJar(release.classes());
    }
}
