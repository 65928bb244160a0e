package waypost.system.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checks of {@link PromisesTest} catch breaking changes, and let additions pass. */
class BreaksTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | /paths/~1api~1v1~1solves~1{id}~1cancel                  |
            true  | /paths/~1api~1v1~1solves/post/responses/202             |
            true  | /paths/~1api~1v1~1solves/get/parameters                 | []
            true  | /paths/~1api~1v1~1solves/get/operationId                | "solves"
            true  | /paths/~1api~1v1~1corridors/post/requestBody/content/multipart~1form-data/schema/properties/crs |
            true  | /components/schemas/SolveRequest/properties/seed        |
            true  | /components/schemas/SolveRequest/required               | ["datasetId", "mobileSensors", "seed"]
            true  | /components/schemas/Noise/enum                          | ["expected"]
            true  | /components/schemas/Corridor/properties/lengthM         | {"type": "string"}
            true  | /components/schemas/Corridor/properties/name            | {"anyOf": [{"type": "string"}, {"type": "null"}]}
            true  | /components/schemas/Baselines/properties/existingSensors |
            true  | /components/schemas/Solve/properties/failure            | {"anyOf": [{"type": "integer"}, {"type": "null"}]}
            false | /components/schemas/SolveRequest/properties/colour      | {"type": "string"}
            false | /components/schemas/Solve/properties/colour             | {"type": "string"}
            false | /components/schemas/Noise/enum                          | ["expected", "drawn", "none"]
            """)
    void ofTheApi(boolean breaks, String place, String value) throws IOException {
        assertVerdict(
                breaks, SchemaChanges.listBreaksOfApi(Schemas.read(Schemas.API), edit(Schemas.API, place, value)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | /properties/closedCells               |
            true  | /properties/format/enum               | ["waypost-problem/2"]
            true  | /properties/mobileSensors/minimum     | 1
            true  | /properties/maxStep/type              | "integer"
            true  | /properties/mobileError/exclusiveMaximum | 0.5
            true  | /$defs/Sample/required                | ["trueTimeS", "flow", "mobileSpeedKmh", "lanes"]
            true  | /$defs/PositiveRow/items/type         | "integer"
            true  | /$defs/PositiveRow/items/maximum      | 99.5
            false | /properties/mobileError/exclusiveMaximum | 2
            false | /properties/colour                    | {"type": "string"}
            """)
    void ofTheProblemFile(boolean breaks, String place, String value) throws IOException {
        assertVerdict(
                breaks,
                SchemaChanges.listBreaksOfInput(Schemas.read(Schemas.PROBLEM), edit(Schemas.PROBLEM, place, value)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | /properties/objective              |
            true  | /required                          | ["cells"]
            true  | /properties/errorS/type            | ["number", "null"]
            true  | /properties/cells/items/items/type | "string"
            false | /properties/colour                 | {"type": "string"}
            """)
    void ofThePlanFile(boolean breaks, String place, String value) throws IOException {
        assertVerdict(
                breaks, SchemaChanges.listBreaksOfOutput(Schemas.read(Schemas.PLAN), edit(Schemas.PLAN, place, value)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | int count();      | ''
            true  | int count();      | long count();
            true  | int count();      | int count(); void reset();
            true  | int count();      | int count() throws Exception;
            false | int count();      | int count(); default void reset() {}
            false | Internal inner(); | ''
            """)
    void ofAClass(boolean breaks, String before, String after, @TempDir Path scratch) throws IOException {
        var found = PromisedClasses.findBreaks(
                jar(scratch.resolve("before"), before), jar(scratch.resolve("after"), after));
        assertVerdict(breaks, found.stream().toList());
    }

    private static void assertVerdict(boolean breaks, List<String> found) {
        assertThat(!found.isEmpty()).as("breaks: %s", found).isEqualTo(breaks);
    }

    /** Sets a value, or with none removes it. */
    private static ObjectNode edit(Path file, String place, String value) throws IOException {
        ObjectNode schema = Schemas.read(file);
        JsonPointer pointer = JsonPointer.compile(place);
        var parent = (ObjectNode) schema.requiredAt(pointer.head());
        String name = pointer.last().getMatchingProperty();
        if (value == null) {
            assertThat(parent.remove(name)).isNotNull();
        } else {
            parent.set(name, Schemas.JSON.readTree(value));
        }
        return schema;
    }

    private static Path jar(Path folder, String members) throws IOException {
        Path source = Files.createDirectory(folder).resolve("Sample.java");
        Files.writeString(source, "public interface Sample {" + members + "} class Internal {}");
        Path jar = folder.resolve("sample.jar");
        run("javac", "-proc:none", "-cp", folder.toString(), source.toString());
        run("jar", "-cf", jar.toString(), "-C", folder.toString(), "Sample.class");
        return jar;
    }

    private static void run(String tool, String... arguments) {
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }
}
