package waypost.optimizer.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import waypost.core.file.PlanFile;
import waypost.core.plan.Plan;
import waypost.core.plan.PlanRules;
import waypost.core.problem.Problem;
import waypost.core.score.Scorer;
import waypost.optimizer.Problems;
import waypost.optimizer.Programs;

@Timeout(120)
class SolveCommandIT {
    @TempDir
    Path dir;

    private record Run(int status, String out, List<String> err) {}

    @ParameterizedTest
    @CsvSource({"routes, M1", "routes, M2", "paper, M1", "paper, M2"})
    void printsALegalPlanAndNothingElse(String solver, String model) throws Exception {
        Problem problem = model.equals("M1") ? Problems.road() : Problems.roadWithFixedSensors();
        Files.write(dir.resolve("my road.json.gz"), Problems.gzip(problem));

        Run run = solve("solve", "my road.json.gz", "--seconds", "0.2", "--solver", solver);

        assertThat(run.status()).as(run.err().toString()).isZero();
        assertThat(run.err()).last().asString().contains("objective", "done");
        try (JsonParser json = new JsonFactory().createParser(run.out())) {
            json.nextToken();
            Plan plan = PlanFile.read(json);
            assertThat(json.nextToken()).isNull();
            assertThat(PlanRules.findViolation(problem, plan.cells())).isEmpty();
            assertThat(plan.errorS())
                    .isCloseTo(Scorer.of(problem).totals(plan.cells()).errorS(), withinPercentage(1e-6));
        }
    }

    /** A native executable has only the character sets that its build took in. */
    @Test
    void readsUtf16() throws Exception {
        Files.writeString(dir.resolve("ragged.json"), Problems.RAGGED, StandardCharsets.UTF_16);

        assertRefused(solve("solve", "ragged.json"), 1, "trueTimeS");
    }

    @Test
    void refusesRaggedRows() throws Exception {
        Files.writeString(dir.resolve("ragged.json"), Problems.RAGGED);

        assertRefused(solve("solve", "ragged.json"), 1, "ragged.json", "trueTimeS");
    }

    @Test
    void refusesAMissingFile() throws Exception {
        assertRefused(solve("solve", "no\nwhere.json"), 1, "cannot read no where.json");
    }

    @Test
    void refusesABadFlag() throws Exception {
        assertRefused(solve("solve", "a.json", "--seconds", "soon"), 2, "--seconds is 'soon'");
    }

    @Test
    void explainsALackOfMemory() throws Exception {
        Files.write(dir.resolve("huge.gz"), Problems.tooLargeForASmallHeap());

        assertRefused(solve("solve", "huge.gz"), 1, "MB of memory");
    }

    private static void assertRefused(Run run, int status, String... words) {
        assertThat(run.err()).singleElement().asString().contains(words);
        assertThat(run.out()).isEmpty();
        assertThat(run.status()).isEqualTo(status);
    }

    private Run solve(String... args) throws Exception {
        Path out = dir.resolve("out");
        Path err = dir.resolve("err");
        int status = Programs.optimizer(args)
                .directory(dir.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start()
                .waitFor();
        // The JVM itself announces options that it takes from the environment.
        List<String> lines = Files.readAllLines(err).stream()
                .filter(line -> !line.contains("Picked up "))
                .toList();
        return new Run(status, Files.readString(out), lines);
    }
}
