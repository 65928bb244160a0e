package waypost.core.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import waypost.core.problem.Fusion;
import waypost.core.problem.InvalidProblemException;
import waypost.core.problem.MoveTerms;
import waypost.core.problem.Problem;
import waypost.core.problem.StepWindow;
import waypost.core.testing.Roads;

class ProblemFileTest {
    private static final String FILE = """
            {"format": "waypost-problem/1", "mobileSensors": 2, "cellLengthsM": [100, 100, 150],
             "samples": [{"trueTimeS": [[4, 5, 6], [4, 4, 6]], "flow": [[40, 41, 39], [30, 0, 32]],
                          "mobileSpeedKmh": [[90, 72, 90], [91, 92, 93]]}]}
            """;

    @Test
    void fillsInTheDefaults() throws IOException {
        Problem problem = read(utf8(FILE));

        assertThat(problem.window()).isEqualTo(StepWindow.FORWARD);
        assertThat(problem.flowWeight()).isOne();
        assertThat(problem.mobileError()).isZero();
        assertThat(problem.openCells()).containsExactly(1, 2, 3);
        assertThat(problem.samples().get(0).mobileSpeedKmh()[1]).containsExactly(91, 92, 93);
    }

    @Test
    void readsBackWhatItWrote() throws IOException {
        for (StepWindow window : Roads.WINDOWS) {
            Problem problem = Roads.small(Roads.WINDOWS.indexOf(window), true, window);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            ProblemFile.write(problem, out);

            assertThat(read(out.toByteArray())).usingRecursiveComparison().isEqualTo(problem);
        }
    }

    @Test
    void readsAndWritesTheRulesOfTheRoad() throws IOException {
        String rules = """
                "pinnedCells": [3], "minSpacingCells": 2, "minStayPeriods": 2, "moveCostS": null,
                "moveLossShare": 0.25, "failureChance": 0.1, "fusion": "cut",
                """;
        Problem problem = read(utf8(FILE.replace("\"format", rules + "\"format")));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ProblemFile.write(problem, out);

        assertThat(problem.pinnedCells()).containsExactly(3);
        assertThat(problem.minSpacingCells()).isEqualTo(2);
        assertThat(problem.moveTerms()).isEqualTo(new MoveTerms(null, 2, 0.25));
        assertThat(problem.failureChance()).isEqualTo(0.1);
        assertThat(problem.fusion()).isEqualTo(Fusion.CUT);
        assertThat(read(out.toByteArray())).usingRecursiveComparison().isEqualTo(problem);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsEachEncodingPlainOrGzipped(String charset) throws IOException {
        for (String byteOrderMark : List.of("", "\uFEFF")) {
            byte[] bytes = (byteOrderMark + FILE).getBytes(Charset.forName(charset));

            assertThat(read(bytes).cellLengthsM()).containsExactly(100, 100, 150);
            assertThat(read(gzip(bytes)).cellLengthsM()).containsExactly(100, 100, 150);
        }
    }

    @Test
    void skipsUnknownFields() throws IOException {
        String extra = "\"note\": {\"samples\": [1, {\"flow\": null}]}, ";
        String text = FILE.replace("\"format", extra + "\"format").replace("\"trueTimeS", extra + "\"trueTimeS");

        assertThat(read(utf8(text))).usingRecursiveComparison().isEqualTo(read(utf8(FILE)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [30, 0, 32]     | [30, 0]        | flow           | flow of sample 1, period 2 has 2 values, but cellLengthsM has 3; give
            , [30, 0, 32]   | ''             | flow           | flow of sample 1 has 1 rows, but trueTimeS of sample 1 has 2; give
            [30, 0, 32]     | 30             | flow           | flow of sample 1, period 2 is 30; use a list
            41              | -1             | flow           | period 1, cell 2 is -1; use 0 or more
            92              | "fa\\nst"      | mobileSpeedKmh | of sample 1, period 2, cell 2 is "fa st"; use a number
            92              | null           | mobileSpeedKmh | cell 2 is null; use a number
            92              | 0              | mobileSpeedKmh | period 2, cell 2 is 0; use a number above 0
            92              | -3.5           | mobileSpeedKmh | cell 2 is -3.5; use a number above 0
            92              | 1e999          | mobileSpeedKmh | cell 2 is Infinity; use a number from
            92              | NaN            | mobileSpeedKmh | period 2, cell 2 is NaN; use
            92              | fast           | ''             | Unrecognized token 'fast'; correct the JSON
            150             | 0              | cellLengthsM   | cellLengthsM of cell 3 is 0; use a number above 0
            "flow"          | "flows"        | flow           | flow of sample 1 is missing; add it
            "mobileSensors" | "sensors"      | mobileSensors  | mobileSensors is missing; add it
            problem/1       | problem/2      | format         | format is "waypost-problem/2"; use "waypost-problem/1"
            ': 2,'          | ': 4,'         | mobileSensors  | is 4, but the road has 3 open cells; use at most 3
            ': 2,'          | ': 0,'         | mobileSensors  | is 0; use at least 1
            ': 2,'          | ': 1.5,'       | mobileSensors  | is 1.5; use a whole number
            ': 2,'          | ': 9999999999,'| mobileSensors  | is 9999999999; use a number nearer to 0
            ]]}]}           | ]]}]} and so   | ''             | more text follows the problem's closing brace on line 3; remove it
            ]]}]}           | ]]}]}{}        | ''             | more text follows
            ]]}]}           | ]]}            | ''             | the JSON is cut short
            """)
    void namesThePlaceTheValueAndTheRemedy(String good, String bad, String field, String words) {
        assertRefused(utf8(FILE.replace(good, bad)), field, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "mobileSensors": 1    | ''            | Duplicate field 'mobileSensors'; give each field once
            "fixedCells": [2]     | fixedSpeedKmh | fixedSpeedKmh of sample 1 is missing; add it
            "fixedCells": [2, 2]  | fixedCells    | holds 2 twice
            "closedCells": [4]    | closedCells   | holds 4, which is off the road; use cells 1 to 3
            "closedCells": [1, 2] | mobileSensors | is 2, but the road has 1 open cell;
            "minStep": 1          | minStep       | minStep is 1, but a sensor may always stay
            "maxStep": -1         | maxStep       | maxStep is -1, but a sensor may always stay
            "mobileError": 10     | mobileError   | is 10; use a share from 0 to below 1
            "flowWeight": -1      | flowWeight    | is -1; use 0 or more
            "pinnedCells": [4]    | pinnedCells   | holds 4, which is off the road
            "minSpacingCells": 0  | minSpacingCells | is 0; use 1 or more
            "minStayPeriods": 0   | minStayPeriods | is 0; use 1 or more
            "moveCostS": -1       | moveCostS     | is -1; use 0 to 1e9 seconds
            "moveLossShare": 2    | moveLossShare | is 2; use a share of one period
            "failureChance": 5    | failureChance | is 5; use a chance from 0 to 0.5
            "fusion": "best"      | fusion        | is "best"; use
            """)
    void refusesABadSetting(String setting, String field, String words) {
        assertRefused(utf8(FILE.replace("\"format", setting + ", \"format")), field, words);
    }

    @Test
    void refusesWhatIsNoProblemFile() {
        assertRefused(new byte[0], "", "the content is empty; use a JSON object");
        assertRefused(utf8("[1]"), "", "the content is a list; use a JSON object");
    }

    @Test
    void refusesAFileCutShortAnywhere() throws IOException {
        byte[] zipped = gzip(utf8(FILE));
        for (int length = 2; length < zipped.length; length++) {
            assertRefused(Arrays.copyOf(zipped, length), "", "the gzip data is cut short or damaged");
        }
        for (int length = 1; length < FILE.strip().length(); length++) {
            byte[] start = Arrays.copyOf(utf8(FILE), length);
            assertThatExceptionOfType(InvalidProblemException.class)
                    .isThrownBy(() -> read(start))
                    .withMessageContaining("cut short");
        }
    }

    private static void assertRefused(byte[] bytes, String field, String words) {
        assertThatExceptionOfType(InvalidProblemException.class)
                .isThrownBy(() -> read(bytes))
                .withMessageStartingWith("road.json: ")
                .withMessageContaining(words)
                .withMessageNotContaining("\n")
                .extracting(InvalidProblemException::field)
                .isEqualTo(field);
    }

    private static Problem read(byte[] bytes) throws IOException {
        return ProblemFile.read(new ByteArrayInputStream(bytes), "road.json");
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (GZIPOutputStream zip = new GZIPOutputStream(out)) {
            zip.write(bytes);
        }
        return out.toByteArray();
    }
}
