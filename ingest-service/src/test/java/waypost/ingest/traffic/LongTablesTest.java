package waypost.ingest.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import waypost.ingest.Tables;
import waypost.ingest.readings.Clock;
import waypost.ingest.readings.Coverage;
import waypost.ingest.readings.Readings;
import waypost.ingest.readings.Series;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.table.Upload;

class LongTablesTest {
    private static final String HEADER = "time,km,speed_kmh,count\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2019-04-13 14:05",
                "2019-04-13T14:05:00.000",
                "2019/4/13 14:05",
                "4/13/2019 2:05 PM",
                "13/04/2019 14:05",
                "13.04.2019 14:05",
                "2019年4月13日 14:05",
                "2019-04-13T21:05Z",
                "2019-04-13 23:05+02:00"
            })
    void readsAStampOnTheCorridorsClock(String stamp) {
        Readings readings = read(HEADER + stamp + ",1,80,10\n");
        assertThat(readings.stations().get(0).epochS())
                .containsExactly(Instant.parse("2019-04-13T21:05:00Z").getEpochSecond());
        assertThat(readings.coverage().days()).containsExactly("2019-04-13");
    }

    @Test
    void oneClearDateSettlesTheOthers() {
        assertThat(read(HEADER + "4/1/2019 8:00,1,80,10\n4/13/2019 8:00,1,80,10\n")
                        .coverage()
                        .days())
                .containsExactly("2019-04-01", "2019-04-13");
    }

    @Test
    void aDateMayHaveItsOwnColumn() {
        assertThat(read("date,time,km,speed_kmh\n2019-04-01,08:00,1,80\n")
                        .coverage()
                        .days())
                .containsExactly("2019-04-01");
    }

    @Test
    void theNameCarriesTheUnit() {
        Series station = read("time,milepost,speed_mph,flow_vph\n08:05,1,50,1200\n08:00,1,60,600\n")
                .stations()
                .get(0);
        assertThat(station.distanceMm()).isEqualTo(1_609_344);
        assertThat(station.speedKmh()).containsExactly(new double[] {96.56064, 80.4672}, within(1e-9));
        assertThat(station.count()).containsExactly(50, 100);
    }

    @Test
    void readsASpreadsheetsFormatsAndPassesOverItsTotals() {
        Series station =
                read("time;km;speed_kmh;count;observed_pct\n08:00;1;80,5;1\u00A0203;50%\nTotal;;;1\u00A0203;\n")
                        .stations()
                        .get(0);
        assertThat(station.count()).containsExactly(1203);
        assertThat(station.observedPct()).containsExactly(50);
    }

    @Test
    void zeroMinusOneAndBlankAreNoSpeed() {
        Readings readings = read(HEADER + "08:00,1,80,10\n08:05,1,0,0\n08:10,1,-1,-1\n08:15,1,,\n08:20,1,0,7\n");
        assertThat(Arrays.stream(readings.stations().get(0).speedKmh()).filter(Double::isNaN))
                .hasSize(4);
        assertThat(readings.warnings())
                .anyMatch(warning ->
                        warning.startsWith("1 row had vehicles but a speed of 0") && warning.contains("row 6"));
    }

    @Test
    void aRepeatedRowCountsOnce() {
        Readings readings = read(HEADER + "08:00,1,80,10\n08:05,1,70,10\n08:00,1,80,10\n");
        assertThat(readings.stations().get(0).speedKmh()).containsExactly(80, 70);
        assertThat(readings.warnings())
                .containsExactly("1 row repeated an earlier one, and counted once (see r.csv, row 4).");
    }

    @Test
    void theHourThatAClockRepeatsHoldsBothReadings() {
        Series station = read(HEADER
                        + "2019-11-03 01:00,1,80,10\n2019-11-03 01:30,1,70,10\n2019-11-03 01:00,1,60,10\n2019-11-03 01:30,1,50,10\n")
                .stations()
                .get(0);
        assertThat(station.speedKmh()).containsExactly(80, 70, 60, 50);
        assertThat(station.epochS()[3] - station.epochS()[0]).isEqualTo(90 * 60);
    }

    @Test
    void theHoursCoveredMayRunPastMidnight() {
        Coverage night = read(HEADER + Tables.rows("2025-03-03T22:00", "2025-03-04T02:00", 1, 80))
                .coverage();
        assertThat(List.of(Clock.format(night.fromS()), Clock.format(night.toS())))
                .containsExactly("22:00", "02:00");
        Coverage download = read(HEADER + Tables.rows("2025-03-03T16:00", "2025-03-04T16:00", 1, 80))
                .coverage();
        assertThat(List.of(Clock.format(download.fromS()), Clock.format(download.toS())))
                .containsExactly("16:00", "16:00");
        Coverage whole = read(HEADER + Tables.rows("2025-03-03T00:00", "2025-03-04T00:00", 1, 80))
                .coverage();
        assertThat(List.of(whole.fromS(), whole.toS(), whole.intervalS())).containsExactly(0, 0, 300);
    }

    @Test
    void stationsFurtherAlongTheFreewayAreLeftOutWithAWarning() {
        Readings readings = read(HEADER
                + DoubleStream.of(1, 4, 30)
                        .mapToObj(km -> Tables.rows("2025-03-03T08:00", "2025-03-03T09:00", km, 80))
                        .collect(Collectors.joining()));
        assertThat(readings.stations()).extracting(Series::distanceMm).containsExactly(1_000_000L, 4_000_000L);
        assertThat(readings.warnings())
                .containsExactly("Left out 1 station over 5.0 km beyond the corridor's ends: 30.0.");
    }

    @Test
    void refusesFilesWithDifferentIntervals() {
        String hourly = IntStream.range(0, 12)
                .mapToObj(hour -> "2025-03-04 " + hour + ":00,1,80,1200\n")
                .collect(Collectors.joining());
        List<Upload> files = List.of(
                Tables.upload("a.csv", HEADER + Tables.rows("2025-03-03T08:00", "2025-03-03T12:00", 1, 80)),
                Tables.upload("b.csv", HEADER + hourly));
        assertThatThrownBy(() -> Tables.read(Tables.road(3000), files))
                .hasMessageContaining(
                        "b.csv: pile \"1.0\" has a reading every 60 minutes, but most have one every 5 minutes");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            08:00,1,80,10;08:05,1,slow,10                   | r.csv, row 3: speed_kmh "slow" is not a number
            08:00,1,800,10                                  | r.csv, row 2: speed_kmh "800" is not between 0 and 250
            08:00,1,80,-5                                   | r.csv, row 2: count "-5" is not between 0
            noon,1,80,10                                    | r.csv, row 2: time "noon" is not a time
            2019-02-30 08:00,1,80,10                        | time "2019-02-30 08:00" is not a time
            3/4/2025 08:00,1,80,10                          | time "3/4/2025 08:00" could have the day or the month first
            13/4/2025 08:00,1,80,10;4/14/2025 08:00,1,80,10 | has the day first, but "4/14/2025 08:00" has the month first
            2025-03-04 08:00,1,80,10;08:05,1,80,10          | r.csv, row 3: time "08:05" has no date
            08:00,1,80,10;08:00,1,60,10                     | r.csv, row 3: pile "1" already has other values for 08:00, in r.csv, row 2
            08:00,1,80,10;08:05,11,80,10                    | r.csv, row 3: pile "11" is off the road, which runs from K0+000 to K3+000
            08:00,50,80,10;08:05,50,80,10                   | r.csv, row 2: pile "50" is off the road
            08:00,1,0,0                                     | r.csv: no row has a speed above 0
            """)
    void refusesWithThePlaceAndTheValue(String rows, String complaint) {
        assertThatThrownBy(() -> read(HEADER + rows.replace(';', '\n')))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(complaint);
    }

    private static Readings read(String table) {
        return Tables.read(Tables.road(3000), List.of(Tables.upload("r.csv", table)))
                .readings();
    }
}
