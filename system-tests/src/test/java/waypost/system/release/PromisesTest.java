package waypost.system.release;

import static org.assertj.core.api.Assertions.assertThat;
import static waypost.system.release.Schemas.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** A failure here means that programs written against that release would break. See docs/compatibility.md. */
@ParameterizedClass(allowZeroInvocations = true)
@MethodSource("waypost.system.release.Release#every")
record PromisesTest(Release release) {
    @Test
    void theApiKeepsWorking() {
        assertThat(SchemaChanges.listBreaksOfApi(read(release.copyOf(Schemas.API)), read(Schemas.API)))
                .isEmpty();
    }

    @Test
    void oldProblemFilesStayValid() {
        assertThat(SchemaChanges.listBreaksOfInput(read(release.copyOf(Schemas.PROBLEM)), read(Schemas.PROBLEM)))
                .isEmpty();
    }

    @Test
    void newPlanFilesSuitOldReaders() {
        assertThat(SchemaChanges.listBreaksOfOutput(read(release.copyOf(Schemas.PLAN)), read(Schemas.PLAN)))
                .isEmpty();
    }

    @Test
    void everyFlagRemains() throws IOException {
        assertThat(Flags.list()).containsAll(Files.readAllLines(release.flags()));
    }

    @Test
    void thePromisedClassesRemain(@TempDir Path scratch) throws IOException {
        Path now = scratch.resolve("core.jar");
        PromisedClasses.writeJar(now);
        assertThat(PromisedClasses.findBreaks(release.classes(), now)).isEmpty();
    }
}
