package waypost.ingest.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static waypost.ingest.Tables.rows;

import java.time.LocalTime;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import waypost.core.problem.Sample;
import waypost.ingest.Tables;
import waypost.ingest.road.Chainage;

class DaysTest {
    private static final String HEADER = "time,km,speed_kmh,count\n";

    @Test
    void countsAddAndSpeedsAreWeightedByCount() {
        Sample field = only(derive(100, HEADER + "08:00,0.05,90,30\n08:05,0.05,50,10\n", "08:00", "08:10", 10));
        // (90 × 30 + 50 × 10) / 40 = 80 km/h, at which 100 m take 4.5 s.
        assertThat(field.mobileSpeedKmh()[0]).containsExactly(80);
        assertThat(field.flow()[0]).containsExactly(40);
        assertThat(field.trueTimeS()[0]).containsExactly(4.5);
    }

    @Test
    void aMissingIntervalDoesNotHalveTheCount() {
        Sample field = only(
                derive(100, HEADER + "08:00,0.05,90,30\n08:05,0.05,90,30\n08:10,0.05,60,25\n", "08:00", "08:20", 10));
        assertThat(field.flow()).isEqualTo(new double[][] {{60}, {50}});
    }

    @Test
    void aReadingThatStraddlesTwoPeriodsIsSharedAndALastPartialPeriodDropped() {
        Sample field = only(derive(
                100,
                HEADER + "08:00,0.05,90,20\n08:10,0.05,60,20\n08:20,0.05,30,20\n08:30,0.05,9,20\n",
                "08:00",
                "08:40",
                15));
        assertThat(field.mobileSpeedKmh()).isEqualTo(new double[][] {{80}, {40}});
        assertThat(field.flow()).isEqualTo(new double[][] {{30}, {30}});
    }

    @Test
    void speedsAloneAreAveragedByTime() {
        Sample field = only(derive(100, "time,km,speed_kmh\n08:00,0.05,90\n08:05,0.05,50\n", "08:00", "08:10", 10));
        assertThat(field.mobileSpeedKmh()[0]).containsExactly(70);
        assertThat(field.flow()[0]).containsExactly(0);
    }

    @Test
    void cellsBetweenStationsAreInterpolatedAndThoseBeyondHold() {
        Sample field = only(derive(500, HEADER + "08:00,0.1,100,10\n08:00,0.3,60,30\n", "08:00", "08:10", 10));
        assertThat(field.mobileSpeedKmh()[0]).containsExactly(100, 90, 70, 60, 60);
        assertThat(field.flow()[0]).containsExactly(10, 15, 25, 30, 30);
    }

    @Test
    void aReadingInEveryCellIsUsedAsGivenWhereverItLiesInTheCell() {
        Sample field = only(derive(
                200, "time,km,speed_kmh,count,true_time_s\n08:00,0,90,5,7.7\n08:00,0.1,30,6,\n", "08:00", "08:10", 10));
        assertThat(field.mobileSpeedKmh()[0]).containsExactly(90, 30);
        assertThat(field.trueTimeS()[0]).containsExactly(7.7, 12);
    }

    @Test
    void trueTimesOfOtherCellsAreNotTakenForOurs() {
        Sample field = only(
                derive(400, "time,km,speed_kmh,true_time_s\n08:00,0.1,90,8\n08:00,0.3,90,8\n", "08:00", "08:10", 10));
        assertThat(field.trueTimeS()[0]).containsExactly(4, 4, 4, 4);
    }

    @Test
    void thirtyMinutesAreFilledAndThirtyFiveAreAHole() {
        String before = HEADER + rows("2025-03-03T08:00", "2025-03-03T08:10", 0.05, 100);
        Sample field = only(
                derive(100, before + rows("2025-03-03T08:40", "2025-03-03T08:50", 0.05, 60), "08:00", "08:50", 10));
        assertThat(field.mobileSpeedKmh()).isEqualTo(new double[][] {{100}, {90}, {80}, {70}, {60}});
        assertThatThrownBy(() -> derive(
                        100, before + rows("2025-03-03T08:45", "2025-03-03T09:00", 0.05, 60), "08:00", "09:00", 60))
                .hasMessageContaining("On 2025-03-03, it has no readings from K0+000 to K0+100");
    }

    @Test
    void aDeadStationIsFilledFromNeighboursUpToFiveKilometresApart() {
        var table = new StringBuilder(HEADER);
        for (String day : List.of("2025-03-03", "2025-03-04", "2025-03-05")) {
            for (double km : new double[] {0, 2.5, 5, 8}) {
                boolean dead = (day.endsWith("04") && km == 2.5) || (day.endsWith("05") && km == 5);
                table.append(rows(day + "T08:00", day + (dead ? "T08:20" : "T09:00"), km, 100 - 10 * km));
            }
        }
        Days days = derive(8000, table.toString(), "08:00", "09:00", 10);
        assertThat(days.fieldByDay()).containsOnlyKeys("2025-03-03", "2025-03-04");
        assertThat(days.fieldByDay().get("2025-03-04").mobileSpeedKmh()[5][25]).isEqualTo(74.5);
        assertThat(days.warnings())
                .containsExactly(
                        "2025-03-05 is left out: it has no readings from K2+500 to K8+000 (5.5 km) between 08:20 and 09:00.",
                        "8% of the readings in these hours are missing, and were filled by Waypost from their neighbours.");
    }

    @Test
    void refusesHoursWithoutReadings() {
        assertThatThrownBy(() -> derive(
                        100, HEADER + rows("2025-03-03T08:00", "2025-03-03T09:00", 0.05, 80), "09:00", "09:20", 10))
                .hasMessage(
                        "There are no readings from 09:00 to 09:20. The data covers 08:00 to 09:00: choose hours within that.");
    }

    @Test
    void aWindowMayRunPastMidnight() {
        String table = HEADER
                + rows("2025-03-03T23:00", "2025-03-04T00:00", 0.05, 80)
                + rows("2025-03-04T00:00", "2025-03-04T01:00", 0.05, 40);
        Days days = derive(100, table, "23:00", "01:00", 60);
        assertThat(days.fieldByDay().get("2025-03-03").mobileSpeedKmh()).isEqualTo(new double[][] {{80}, {40}});
        assertThat(days.warnings()).containsExactly("Left out, with no readings from 23:00 to 01:00: 2025-03-04.");
        assertThat(only(derive(
                                100,
                                HEADER + "23:50,0.05,80,1\n00:00,0.05,40,1\n00:10,0.05,20,1\n",
                                "23:50",
                                "00:20",
                                10))
                        .mobileSpeedKmh())
                .isEqualTo(new double[][] {{80}, {40}, {20}});
    }

    @Test
    void aDayWhoseClockChangesKeepsItsRealPeriodsAloneAndIsLeftOutAmongOthers() {
        String spring = HEADER
                + rows("2025-03-09T00:00", "2025-03-09T02:00", 0.05, 80)
                + rows("2025-03-09T03:00", "2025-03-09T05:00", 0.05, 40);
        Days alone = derive(100, spring, "00:00", "05:00", 60);
        assertThat(only(alone).mobileSpeedKmh()).isEqualTo(new double[][] {{80}, {80}, {40}, {40}});
        assertThat(alone.span().clockAt(2)).isEqualTo("03:00");

        String autumn = HEADER
                + rows("2025-11-02T00:00", "2025-11-02T02:00", 0.05, 80)
                + rows("2025-11-02T01:00", "2025-11-02T03:00", 0.05, 40);
        assertThat(only(derive(100, autumn, "00:00", "03:00", 60)).mobileSpeedKmh())
                .isEqualTo(new double[][] {{80}, {80}, {40}, {40}});

        Days among = derive(100, spring + rows("2025-03-10T00:00", "2025-03-10T05:00", 0.05, 80), "00:00", "05:00", 60);
        assertThat(among.fieldByDay()).containsOnlyKeys("2025-03-10");
        assertThat(among.warnings())
                .containsExactly("2025-03-09 is left out: its clock changes between 00:00 and 05:00.");
    }

    @Test
    void anyPeriodLengthKeepsEveryVehicleAndItsSpeed() {
        var random = new Random(5);
        var table = new StringBuilder(HEADER);
        double vehicles = 0;
        double speedSum = 0;
        for (int minute = 0; minute < 120; minute += 5) {
            int count = 1 + random.nextInt(200);
            int speedKmh = 5 + random.nextInt(120);
            table.append(LocalTime.of(8, 0).plusMinutes(minute) + ",0.05," + speedKmh + "," + count + "\n");
            vehicles += count;
            speedSum += count * speedKmh;
        }
        for (int periodMinutes : new int[] {5, 6, 8, 10, 12, 15, 24, 40, 120}) {
            Sample field = only(derive(100, table.toString(), "08:00", "10:00", periodMinutes));
            assertThat(Stream.of(field.flow()).mapToDouble(row -> row[0]).sum()).isCloseTo(vehicles, within(1e-4));
            assertThat(IntStream.range(0, 120 / periodMinutes)
                            .mapToDouble(p -> field.flow()[p][0] * field.mobileSpeedKmh()[p][0])
                            .sum())
                    .isCloseTo(speedSum, within(0.01));
        }
    }

    private static Sample only(Days days) {
        assertThat(days.fieldByDay()).hasSize(1);
        return days.fieldByDay().values().iterator().next();
    }

    private static Days derive(int lengthM, String table, String from, String to, int periodMinutes) {
        Chainage road = Tables.road(lengthM);
        return Tables.fields(
                Tables.read(road, List.of(Tables.upload("r.csv", table))).readings(),
                road,
                from,
                to,
                periodMinutes,
                null);
    }
}
