package waypost.ingest.road;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChainageTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "K230+54",
                "k230+054",
                " K 230 + 054 ",
                "230+054",
                "Ｋ２３０＋０５４",
                "K230+054.00",
                "230K+054",
                "YK230+054",
                "km 230.054",
                "ZK230+054,0",
                "KM 230+054",
                "230公里+054米",
                "230,0540",
                "230.054"
            })
    void readsAPileAsPeopleWriteIt(String label) {
        assertThat(Piles.parse(label, Unit.KM)).contains(230_054_000L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "K230+1054", "K230-054", "230 054", "-3", "R8.03", "1e3", "km 3 mi", "K+5", "1,234"})
    void refusesWhatIsNoPile(String label) {
        assertThat(Piles.parse(label, Unit.KM)).isEmpty();
    }

    @Test
    void aBareNumberCountsInTheCorridorsUnit() {
        assertThat(Piles.parse("8.03", Unit.MI)).contains(12_923_032L);
        assertThat(Piles.parse("8.03 km", Unit.MI)).contains(8_030_000L);
        assertThat(Piles.parse("12+34", Unit.MI)).as("a survey station in feet").isEmpty();
        assertThat(Piles.format(12_923_032L, Unit.MI)).isEqualTo("8.03");
    }

    @Test
    void theLastCellTakesTheRemainder() {
        var paper = new Chainage(225_954_000, 247_213_000, 100_000, Unit.KM);
        assertThat(paper.cellLengthsM()).hasSize(212).startsWith(100).endsWith(100, 159);
        assertThat(paper.cellAt(paper.distanceMm(229_704_000))).isEqualTo(38);
        assertThat(paper.cellAt(paper.lengthMm())).isEqualTo(212);
        assertThat(paper.label(paper.midpointMm(212))).isEqualTo("K247+133");
    }

    @Test
    void everyCellsLabelLeadsBackToItInBothDirectionsAndUnits() {
        var random = new Random(7);
        for (int run = 0; run < 200; run++) {
            long lowMm = random.nextInt(500_000_000);
            long cellMm = 10_000L + random.nextInt(400_000);
            long highMm = lowMm + cellMm + random.nextInt(5_000_000);
            Unit unit = random.nextBoolean() ? Unit.KM : Unit.MI;
            Chainage road = random.nextBoolean()
                    ? new Chainage(lowMm, highMm, cellMm, unit)
                    : new Chainage(highMm, lowMm, cellMm, unit);
            assertThat(Arrays.stream(road.cellLengthsM()).sum())
                    .as("%s", road)
                    .isCloseTo((highMm - lowMm) / 1000.0, within(1e-6));
            for (int cell = 1; cell <= road.cellCount(); cell++) {
                long pileMm =
                        Piles.parse(road.label(road.midpointMm(cell)), unit).orElseThrow();
                assertThat(road.cellAt(road.distanceMm(pileMm))).as("%s", road).isEqualTo(cell);
            }
        }
    }

    @Test
    void refusesTooFewAndTooManyCells() {
        assertThatThrownBy(() -> new Chainage(5000, 5000, 100_000, Unit.KM)).hasMessageContaining("less than one cell");
        assertThatThrownBy(() -> new Chainage(0, 60_000_000, 10_000, Unit.KM))
                .hasMessageContaining("6,000, over the limit of 5,000");
    }
}
