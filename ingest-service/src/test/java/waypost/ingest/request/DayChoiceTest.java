package waypost.ingest.request;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DayChoiceTest {
    private static final List<String> DAYS = List.of("a", "b", "c", "d");

    @ParameterizedTest
    @CsvSource({"1,0", "2,1", "4,1", "5,2", "22,6"})
    void theLastQuarterIsHeldBack(int days, int testDays) {
        List<String> all = IntStream.range(0, days).mapToObj(String::valueOf).toList();
        assertThat(new DayChoice(null, null).split(all))
                .isEqualTo(new DayChoice.Split(all.subList(0, days - testDays), all.subList(days - testDays, days)));
    }

    @Test
    void oneListImpliesTheRestAsTheOther() {
        assertThat(split(Set.of("b"), null)).isEqualTo(new DayChoice.Split(List.of("b"), List.of("a", "c", "d")));
        assertThat(split(null, Set.of("a"))).isEqualTo(new DayChoice.Split(List.of("b", "c", "d"), List.of("a")));
        assertThat(split(null, Set.of())).isEqualTo(new DayChoice.Split(DAYS, List.of()));
    }

    @Test
    void withBothListsTheRestPlaysNoPart() {
        assertThat(split(Set.of("d"), Set.of("a"))).isEqualTo(new DayChoice.Split(List.of("d"), List.of("a")));
    }

    private static DayChoice.Split split(Set<String> fit, Set<String> test) {
        var choice = new DayChoice(fit, test);
        return choice.split(choice.wanted(DAYS));
    }
}
