package waypost.ingest.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import waypost.core.problem.Sample;
import waypost.ingest.Tables;
import waypost.ingest.readings.Readings;
import waypost.ingest.road.Chainage;

class AdaptiveSmoothingTest {
    private static final Chainage ROAD = Tables.road(3000);
    private static final double[] KM = {0.05, 0.95, 2.05, 2.95};
    private static final int MINUTES = 30;

    @Test
    void equalsTheFormulaSummedOverEveryReading() {
        for (int seed = 0; seed < 5; seed++) {
            var random = new Random(seed);
            double[][] speedKmh = new double[KM.length][];
            Arrays.setAll(speedKmh, i -> random.doubles(MINUTES, 10, 120).toArray());
            Sample field = field(speedKmh, new Smoothing(70.0, -18.0, 55.0, 15.0, 600.0, 66.0));
            for (int minute = 0; minute < MINUTES; minute++) {
                for (int cell = 0; cell < 30; cell++) {
                    double free = smoothed(speedKmh, 0.05 + cell * 0.1, minute, 70);
                    double jam = smoothed(speedKmh, 0.05 + cell * 0.1, minute, -18);
                    double weight = (1 + Math.tanh((55 - Math.min(free, jam)) / 15)) / 2;
                    assertThat(field.mobileSpeedKmh()[minute][cell])
                            .as("seed %d", seed)
                            .isCloseTo(weight * jam + (1 - weight) * free, within(1e-5));
                }
            }
        }
    }

    @Test
    void aJamTravelsUpstreamBetweenDetectors() {
        double[][] speedKmh = new double[KM.length][MINUTES];
        for (int i = 0; i < KM.length; i++) {
            Arrays.fill(speedKmh[i], 50);
            // At 15 km/h, four minutes to the kilometre.
            speedKmh[i][(int) Math.round(20 - 4 * (KM[i] - 0.05))] = 10;
        }
        // Halfway between the middle two, which it passes in minutes 12 and 16.
        assertThat(slowestMinute(field(speedKmh, Smoothing.DEFAULT))).isEqualTo(14);
        assertThat(slowestMinute(field(speedKmh, null))).isIn(12, 16);
    }

    private static int slowestMinute(Sample field) {
        return IntStream.range(0, MINUTES)
                .boxed()
                .min(Comparator.comparingDouble(minute -> field.mobileSpeedKmh()[minute][14]))
                .orElseThrow();
    }

    private static double smoothed(double[][] speedKmh, double km, int minute, double waveKmh) {
        double sum = 0;
        double weights = 0;
        for (int i = 0; i < KM.length; i++) {
            for (int k = 0; k < MINUTES; k++) {
                double weight = Math.exp(-Math.abs(KM[i] - km) / 0.6
                        - Math.abs(60.0 * (k - minute) - (KM[i] - km) / waveKmh * 3600) / 66);
                sum += weight * speedKmh[i][k];
                weights += weight;
            }
        }
        return sum / weights;
    }

    private static Sample field(double[][] speedKmh, Smoothing smoothing) {
        var table = new StringBuilder("time,km,speed_kmh\n");
        for (int i = 0; i < KM.length; i++) {
            for (int k = 0; k < MINUTES; k++) {
                table.append(LocalTime.of(8, k) + "," + KM[i] + "," + speedKmh[i][k] + "\n");
            }
        }
        Readings readings = Tables.read(ROAD, List.of(Tables.upload("r.csv", table.toString())))
                .readings();
        return Tables.fields(readings, ROAD, "08:00", "08:30", 1, smoothing)
                .fieldByDay()
                .values()
                .iterator()
                .next();
    }
}
