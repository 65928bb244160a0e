package waypost.ingest.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import waypost.ingest.solve.Evaluation;

class SummaryTest {
    @Test
    void leadsWithOnePlainSentence() {
        assertThat(Summary.lead(6, 0, 905, 71.9) + Summary.days(true, 7) + Summary.againstEvenSpacing(71.9, 163))
                .isEqualTo(
                        "With 6 mobile sensors, section times on this 15-minute trip are off by 72 s in all, on 7 unseen days: "
                                + "56% less than with even spacing.");
    }

    @Test
    void saysWhenThePlanIsWorse() {
        assertThat(Summary.againstEvenSpacing(204, 163)).isEqualTo(": 25% more than with even spacing.");
        assertThat(Summary.againstEvenSpacing(0, 0)).isEqualTo(": the same as with even spacing.");
        assertThat(Summary.againstExisting(60, 39.0))
                .isEqualTo(" The existing fixed sensors alone have 35% less error.");
        assertThat(Summary.againstExisting(39, 60.0)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            128 | 161 | 9 | true  | Moving them gives 20% less error than parking them at the best places.
            128 | 161 | 9 | false | Moving them gives 20% less error than parking them at the best places, but no unseen day has confirmed that.
            71  | 72  | 9 | true  | Parked at the best places, the sensors do as well.
            140 | 130 | 9 | true  | Parked at the best places, the sensors have 7% less error, so moving them does not pay.
            72  | 72  | 0 | true  | No sensor has to move.
            """)
    void saysWhetherMovingPays(double errorS, double parkedS, int moves, boolean heldOut, String sentence) {
        assertThat(Summary.againstParked(errorS, parkedS, moves, heldOut, false))
                .isEqualTo(" " + sentence);
    }

    @ParameterizedTest
    @CsvSource({"90, 5, , MOVE", "99, 5, , PARK", "90, 0, , PARK", "90, 5, 91, EXISTING", "120, 5, 110, PARK"})
    void advisesTheSimplestCourseThatNoOtherClearlyBeats(
            double errorS, int moves, Double existingS, Evaluation.Advice advice) {
        assertThat(Summary.advise(errorS, new Evaluation.Baselines(200, 100, existingS), moves))
                .isEqualTo(advice);
    }
}
