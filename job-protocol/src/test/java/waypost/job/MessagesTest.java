package waypost.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import waypost.core.plan.Plan;
import waypost.core.score.Ranges;
import waypost.core.solve.SolverName;

class MessagesTest {
    private static final UUID ID = UUID.fromString("00000000-0000-4000-8000-000000000007");
    private static final Plan PLAN = new Plan(new int[][] {{1, 4}, {2, 5}}, 0.25, 71.5, 900, null, false, 1.5);
    private static final Plan PARKED = new Plan(new int[][] {{1, 4}, {1, 4}}, 0.5, 80.25, 850, 0.5, true, 0.125);
    private static final Ranges RANGES = new Ranges(1.5, 400, 20, 1e6);
    private static final Job JOB = new Job(ID, "se\"cret", SolverName.PAPER, 0.01, Long.MIN_VALUE + 1);

    @Test
    void jobsAndCancelsSurviveTheWire() {
        assertThat(Job.fromJson(JOB.toJson())).isEqualTo(JOB);
        assertThat(Cancel.fromJson(new Cancel(ID).toJson())).isEqualTo(new Cancel(ID));
    }

    @Test
    void progressSurvivesTheWire() {
        for (Progress sent : List.of(new Progress(ID, 0.2, PLAN), new Progress(ID, 3, null))) {
            assertThat(Progress.fromJson(sent.toJson()))
                    .usingRecursiveComparison()
                    .isEqualTo(sent);
        }
    }

    @Test
    void resultsSurviveTheWire() {
        for (Result sent :
                List.of(new Result(ID, PLAN, PARKED, RANGES, true, null), Result.failed(ID, "Too \"big\"\n"))) {
            assertThat(Result.fromJson(sent.toJson()))
                    .usingRecursiveComparison()
                    .isEqualTo(sent);
        }
    }

    @Test
    void ignoresFieldsOfALaterVersion() {
        String later = JOB.toJson().replace("{", "{\"hints\":{\"seed\":[1,{}]},\"priority\":3,");

        assertThat(Job.fromJson(later)).isEqualTo(JOB);
    }

    @Test
    void aJobDoesNotPrintItsToken() {
        assertThat(JOB.toString()).contains(ID.toString()).doesNotContain("cret");
    }

    @Test
    void aResultHoldsBothPlansOrAFailure() {
        assertThatThrownBy(() -> new Result(ID, PLAN, null, RANGES, false, null))
                .hasMessageContaining("both plans");
        assertThatThrownBy(() -> new Result(ID, null, null, null, false, null)).hasMessageContaining("both plans");
        assertThatThrownBy(() -> new Result(ID, PLAN, PARKED, RANGES, false, "why"))
                .hasMessageContaining("both plans");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{         | [         | not a JSON object",
                "}         | ''        | not a JSON object",
                "jobId     | id        | no jobId",
                "4000-8000 | x         | not a UUID",
                "paper     | guess     | no solver 'guess'",
                "0.01      | '\"soon\"' | seconds is not a Number"
            })
    void saysWhatIsWrongWithAMessage(String part, String replacement, String reason) {
        assertThatThrownBy(() -> Job.fromJson(JOB.toJson().replace(part, replacement)))
                .isInstanceOf(MalformedMessageException.class)
                .hasMessageContaining(reason);
    }
}
