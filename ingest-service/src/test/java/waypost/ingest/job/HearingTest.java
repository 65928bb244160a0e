package waypost.ingest.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HearingTest {
    @Test
    void itCountsFromTheFirstEchoAfterTheLastBreak() {
        var hearing = new Hearing();
        assertThat(hearing.since(at(0))).isEmpty();

        IntStream.of(1, 2, 4).forEach(second -> hearing.noteEcho(at(second)));
        assertThat(hearing.since(at(5))).contains(at(1));
        assertThat(hearing.since(at(8))).isEmpty();

        IntStream.of(9, 10).forEach(second -> hearing.noteEcho(at(second)));
        assertThat(hearing.since(at(11))).contains(at(9));
    }

    private static Instant at(int second) {
        return Instant.parse("2025-03-03T08:00:00Z").plusSeconds(second);
    }
}
