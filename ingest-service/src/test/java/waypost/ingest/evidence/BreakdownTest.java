package waypost.ingest.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import waypost.core.problem.Problem;
import waypost.core.problem.Sample;

class BreakdownTest {
    /** Five cells of 100 m at 36, 36, 72, 72 and 120 km/h, which take 10, 10, 5, 5 and 3 s. */
    private static final double[][] KMH = {{36, 36, 72, 72, 120}};

    private static final Problem ROAD = Problem.builder()
            .cellLengthsM(new double[] {100, 100, 100, 100, 100})
            .mobileSensors(2)
            .samples(List.of(new Sample(new double[][] {{10, 10, 5, 5, 3}}, new double[1][5], KMH, null)))
            .build();
    private static final int[][] PLAN = {{2, 4}};

    @Test
    void cutsTheErrorByHand() {
        var cut = new Breakdown(ROAD, PLAN);
        // The sections are estimated at 10, 200 m / 54 km/h = 13.33 and 5 s, and take 10, 12.5 and 4 s.
        assertThat(cut.errorSPerPeriod()).isCloseTo(5 / 6.0 + 1, within(1e-9));
        assertThat(cut.errorSByCell)
                .containsExactly(new double[] {0, 5 / 24.0, 5 / 12.0, 5 / 24.0 + 0.5, 0.5}, within(1e-9));
        assertThat(cut.trip().errorPercent()).isCloseTo(100 * (11 / 6.0) / 26.5, within(1e-9));
        // Their true speeds are 36, 57.6 and 90 km/h, or 22, 36 and 56 mph.
        assertThat(cut.bands.list())
                .extracting(Evidence.SpeedBand::withinLimits)
                .containsExactly(true, true, false, null);
        assertThat(cut.bands.list().get(1).biasKmh()).isCloseTo(-3.6, within(1e-9));
        assertThat(cut.bands.list().get(1).share()).isCloseTo(0.5, within(1e-9));
    }

    @Test
    void aDeadSensorLeavesTheOthersWhereTheyAre() {
        // Alone in cell 4, a sensor gives 15 and 5 s for 22.5 and 4; alone in cell 2, 10 and 30 s for 10 and 16.5.
        List<Evidence.Outage> outages = Outages.list(ROAD, PLAN, List.of());
        assertThat(outages).extracting(Evidence.Outage::sensor).containsExactly("Sensor 2", "Sensor 1");
        assertThat(outages.stream()
                        .mapToDouble(Evidence.Outage::errorSPerPeriod)
                        .toArray())
                .containsExactly(new double[] {13.5, 8.5}, within(1e-9));
        assertThat(Outages.list(ROAD.toBuilder().mobileSensors(1).build(), new int[][] {{2}}, List.of()))
                .containsExactly(new Evidence.Outage("Sensor 1", false, null));
    }

    @ParameterizedTest
    @CsvSource({"2,12.706", "7,2.447", "11,2.228", "31,2.042"})
    void theIntervalIsStudents(int days, double t) {
        double[] values = new double[days];
        values[0] = days;
        // The standard error of these is 1.
        assertThat(MeanInterval.halfWidth(values).orElseThrow()).isCloseTo(t, within(0.002));
        assertThat(MeanInterval.halfWidth(new double[1])).isEmpty();
    }
}
