package waypost.ingest.solve;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import waypost.core.plan.Net;
import waypost.core.plan.Plan;
import waypost.core.score.Ranges;

class ProofTest {
    private static final int[][] TWO_PERIODS = {{1}, {2}};
    private static final Ranges RANGES = new Ranges(44, 1068, 100, 200);

    /** 300 s of error; the bound lies 8 s below that. */
    private static final Plan PLAN = new Plan(TWO_PERIODS, 0.25, 300, 100, 0.25 - 8.0 / 1024, false, 1);

    @Test
    void statesTheGapInSecondsPerPeriodAndRoundsItUp() {
        assertThat(Proof.of(PLAN, RANGES, 0))
                .isEqualTo(
                        new Proof(
                                4.0,
                                "On the data that it was fitted to, no plan can cut the error by more than 4 s per period, or 2.7%."));
    }

    @Test
    void claimsNothingOfErrorAloneWhereTrafficCountsToo() {
        assertThat(Proof.of(PLAN, RANGES, 1).summary()).contains("traffic weighed in", "the worth of 4 s");
        assertThat(Proof.of(PLAN, new Ranges(300, 300, 100, 200), 1))
                .isEqualTo(new Proof(null, "No plan can beat its objective by more than 0.0079."));
    }

    @Test
    void saysWhatANetValueIsProvenAmong() {
        assertThat(withNet(new Net(0.25, 300, 0, null, 0.25, true)).summary()).contains("best possible parked layout");
        assertThat(withNet(new Net(0.25, 300, 1, null, null, false)).summary()).contains("only parked layouts");
        // The cost of its moves is no error that another plan could save.
        assertThat(withNet(new Net(0.5, 300, 1, 256.0, 0.25, false)).gapSPerPeriod())
                .isEqualTo(4);
        assertThat(withNet(new Net(0.5, 556, 1, 0.0, 0.25, false)).gapSPerPeriod())
                .isEqualTo(128);
    }

    private static Proof withNet(Net net) {
        return Proof.of(
                new Plan(TWO_PERIODS, 0.25, 300, 100, PLAN.lowerBound(), false, 1, false, net, null), RANGES, 0);
    }

    @Test
    void saysWhenAPlanIsTheBestAndWhenNothingIsKnown() {
        assertThat(Proof.of(new Plan(TWO_PERIODS, 0.25, 300, 100, 0.25, true, 1), RANGES, 0)
                        .summary())
                .startsWith("Proven the best");
        assertThat(Proof.of(new Plan(TWO_PERIODS, 0.25, 300, 100, null, false, 1, true, null, null), RANGES, 0)
                        .summary())
                .contains("Give it more time");
    }
}
