package waypost.optimizer.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import waypost.core.solve.SolveOptions;
import waypost.core.solve.SolverName;

class SolveArgumentsTest {

    @Test
    void hasDefaults() throws UsageException {
        int cores = Runtime.getRuntime().availableProcessors();

        assertThat(parse("a.json"))
                .isEqualTo(new SolveArguments("a.json", new SolveOptions(SolverName.ROUTES, 5, 1, cores)));
    }

    @Test
    void readsFlagsInEitherFormAndAnyPlace() throws UsageException {
        assertThat(parse("--seconds 1e-2 --seed -7 a=b.json --threads=3 --solver paper"))
                .isEqualTo(new SolveArguments("a=b.json", new SolveOptions(SolverName.PAPER, 0.01, -7, 3)));
    }

    @Test
    void stepsLiftTheDeadlineUnlessOneIsGivenAndFixTheThreads() throws UsageException {
        assertThat(parse("a --steps 900").options()).isEqualTo(SolveOptions.ofSteps(SolverName.ROUTES, 900, 1, 2));
        assertThat(parse("a --steps 900 --seconds 3 --threads 5").options())
                .isEqualTo(new SolveOptions(SolverName.ROUTES, 3, 900, 1, 5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --seed 1          | give one problem file, not 0
            a b               | give one problem file, not 2
            a --fast          | there is no option '--fast'
            a --seconds       | --seconds needs a value
            a --seconds 0     | --seconds is '0'; use a number from 0.01 up
            a --seconds 5d    | --seconds is '5d'
            a --seconds NaN   | --seconds is 'NaN'
            a --seconds 1e999 | --seconds is '1e999'
            a --steps 0       | --steps is '0'; use a whole number from 1 up
            a --seed 1.5      | --seed is '1.5'; use a whole number
            a --threads 0     | --threads is '0'; use a whole number from 1 to 1024
            a --solver best   | --solver is 'best'; use routes or paper
            """)
    void saysWhatIsWrong(String line, String reason) {
        assertThatThrownBy(() -> parse(line)).isInstanceOf(UsageException.class).hasMessageContaining(reason);
    }

    private static SolveArguments parse(String line) throws UsageException {
        return SolveArguments.parse(List.of(line.split(" ")));
    }
}
