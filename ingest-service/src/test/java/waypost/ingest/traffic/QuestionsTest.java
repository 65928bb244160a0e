package waypost.ingest.traffic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import waypost.ingest.Tables;
import waypost.ingest.field.Contour;
import waypost.ingest.imports.Importer;
import waypost.ingest.readings.Readings;
import waypost.ingest.readings.Series;
import waypost.ingest.readings.Sources;
import waypost.ingest.refusal.Choice;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Template;
import waypost.ingest.table.Upload;

/** What is truly ambiguous gets a question, and a form field that answers it. */
class QuestionsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time,km,speed_kmh;3/4/2025 8:00,1,80   | dateOrder   | mdy dmy         | dmy   | 2025-04-03T08:00 80.0
            time,km,speed_kmh;13/4/19 8:00,1,80    | dateOrder   | dmy ymd         | ymd   | 2013-04-19T08:00 80.0
            time,km,speed;2025-03-04 8:00,1,25     | speedUnit   | kmh mph ms      | ms    | 2025-03-04T08:00 90.0
            time,K1+000;2025-03-04 8:00,25         | speedUnit   | kmh mph ms      | kmh   | 2025-03-04T08:00 25.0
            time,km,speed_kmh;480,1,80             | timeUnit    | s min           | min   | 1970-01-01T08:00 80.0
            time,km,speed_kmh;36000,1,80;36300,1,8 | timeUnit    | s min           | s     | 1970-01-01T10:00 80.0
            Zeit,km,speed_kmh;8:00,1,80            | timeColumn  | Zeit km speed_kmh | Zeit | 1970-01-01T08:00 80.0
            time,Ort,speed_kmh;8:00,1,80           | pileColumn  | time Ort speed_kmh | ort | 1970-01-01T08:00 80.0
            time,km,v_kmh;8:00,1,80                | speedColumn | time km v_kmh   | v_kmh | 1970-01-01T08:00 80.0
            time,km,speed_kmh;8:00,1,80;2025-03-04 8:05,1,7 | date | 2025-03-04    | 2025-03-04 | 2025-03-04T08:00 80.0
            """)
    void asksAndTakesTheAnswer(String table, String field, String choices, String answer, String firstReading) {
        Refusal question = catchThrowableOfType(Refusal.class, () -> read(table));
        assertThat(question.field()).isEqualTo(field);
        assertThat(question.detail()).startsWith("r.csv, row ").contains(field);
        assertThat(question.choices()).extracting(Choice::value).containsExactly(choices.split(" ", -1));

        Readings readings = read(table, field + "=" + answer).readings();
        Series station = readings.stations().get(0);
        assertThat(LocalDateTime.ofInstant(Instant.ofEpochSecond(station.epochS()[0]), readings.zone()) + " "
                        + station.speedKmh(0))
                .isEqualTo(firstReading);
    }

    @Test
    void stationsWithNoPilesGetATemplateThatIsSafeInASpreadsheet() {
        String table = "time,detector,speed_kmh;8:00,north,80;8:00,=1+1,70";
        Template template =
                catchThrowableOfType(Refusal.class, () -> read(table)).template();
        assertThat(template.csv()).isEqualTo("name,pile\r\nnorth,\r\n'=1+1,\r\n");

        String filled = template.csv().replace("=1+1,", "=1+1,K2+000");
        Readings readings = Tables.read(Tables.road(3000), List.of(upload(table), Tables.upload("piles.csv", filled)))
                .readings();
        assertThat(readings.stations()).extracting(Series::distanceMm).containsExactly(2_000_000L);
        assertThat(readings.warnings()).contains("Left out 1 station with no pile in the table: \"north\".");
    }

    @Test
    void aListOfStationsIsFaultedOnlyWhereItIsNeeded() {
        Upload list = Tables.upload("list.csv", "id,name,km\n7,Main St,1\n8,Main St,2\n");
        Function<String, Readings> read = table ->
                Tables.read(Tables.road(3000), List.of(upload(table), list)).readings();
        assertThat(read.apply("time,station,speed_kmh;8:00,8,80").stations())
                .extracting(Series::distanceMm)
                .containsExactly(2_000_000L);
        assertThatThrownBy(() -> read.apply("time,station,speed_kmh;8:00,Main St,80"))
                .hasMessageContaining("list.csv, row 3: name \"Main St\" has another pile");
    }

    @Test
    void namesMatchHoweverTheyWereWrittenAndAnEmptyFileIsNamed() {
        Readings readings = Tables.read(
                        Tables.road(3000),
                        List.of(
                                upload("time,station,speed_kmh;8:00,Süd,80;8:00,7.0,70"),
                                Tables.upload("p.csv", "name,km\nSu\u0308d,1\n7,2\n"),
                                Tables.upload("none.csv", "")))
                .readings();
        assertThat(readings.stations()).hasSize(2);
        assertThat(readings.warnings())
                .anyMatch(warning -> warning.startsWith("Left out") && warning.contains("none.csv"));
    }

    @Test
    void namesOutliveASpreadsheet() {
        Upload piles = Tables.upload("p.csv", "name,km\n12,1\nMill\u00A0Rd,2\n");
        Upload table = upload("time,station,speed_kmh;8:00,0012,80;8:00,Mill Rd,70");
        assertThat(Tables.read(Tables.road(3000), List.of(table, piles))
                        .readings()
                        .stations())
                .extracting(Series::distanceMm)
                .containsExactly(1_000_000L, 2_000_000L);
        assertThatThrownBy(() -> read("time,station,speed_kmh;8:00,,80"))
                .hasMessageContaining("row 2: station \"\" is blank");
    }

    @Test
    void twoDirectionsOrFreewaysAreNeverMixed() {
        String table = "time,direction,km,speed_kmh;8:00,N,1,80;8:00,SB,2,20;8:05,north,1,70";
        Refusal question = catchThrowableOfType(Refusal.class, () -> read(table));
        assertThat(question.field()).isEqualTo("direction");
        assertThat(question.choices()).extracting(Choice::value).containsExactly("northbound", "southbound");

        Readings north = read(table, "direction=northbound").readings();
        assertThat(north.stations())
                .singleElement()
                .satisfies(one -> assertThat(one.speedKmh()).containsExactly(80, 70));
        assertThat(north.warnings())
                .anyMatch(warning -> warning.startsWith("1 row left out for being of another direction"));
        assertThat(read(table.replace("SB", "N")).readings().stations()).hasSize(2);

        String freeways = "time,Fwy,km,speed_kmh;8:00,5,1,80;8:00,405,2,20";
        assertThat(catchThrowableOfType(Refusal.class, () -> read(freeways)).field())
                .isEqualTo("road");
        assertThat(read(freeways, "road=405").readings().stations())
                .extracting(Series::distanceMm)
                .containsExactly(2_000_000L);
    }

    @Test
    void minutesMayCountPastMidnightFromADate() {
        String table = "time_min,km,speed_kmh;1435,1,80;1440,1,70";
        assertThat(catchThrowableOfType(Refusal.class, () -> read(table)).field())
                .isEqualTo("date");
        long midnightS =
                LocalDate.parse("2025-03-05").atStartOfDay(Tables.PACIFIC).toEpochSecond();
        for (Importer.Import read :
                List.of(read(table, "date=2025-03-04"), read("date," + table.replace(";", ";2025-03-04,")))) {
            assertThat(read.readings().stations().get(0).epochS()).containsExactly(midnightS - 300, midnightS);
        }
    }

    @Test
    void aPointAmongHundredsIsNotTakenForDecimals() {
        Upload table = Tables.upload("r.csv", "time;km;speed_kmh;flow_vph\n8:00;1;80;987\n8:05;1;70;1.101\n");
        assertThatThrownBy(() -> Tables.read(Tables.road(3000), List.of(table)))
                .hasMessageContaining("row 3: flow_vph \"1.101\" could have decimals or thousands");
    }

    @Test
    void aRowOfUnitsIsNamedAsTheCause() {
        assertThatThrownBy(() -> read("time,pile,speed_kmh;,km,km/h;8:00,1,80"))
                .hasMessageContaining("if the row holds units");
    }

    @Test
    void aFlowWithNoUnitIsJudgedByItsSizeAndSaysSo() {
        String table = "time,km,speed_kmh,flow;8:00,1,80,2400;8:05,1,80,3600";
        assertThat(read(table).readings().stations().get(0).count()).containsExactly(200, 300);
        assertThat(read(table).readings().warnings())
                .anyMatch(warning -> warning.contains("read as vehicles per hour"));
        assertThat(read(table, "flowUnit=count").readings().stations().get(0).count())
                .containsExactly(2400, 3600);
        assertThat(read(table, "flowColumn=none").readings().coverage().hasFlow())
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "speed_mph,29,m/s",
        "speed_kmh,31,m/s",
        "speed_mph,112,km/h",
        "speed_ms,65,mph",
        "speed_mph,66,",
        "speed_kmh,66,",
        "speed_ms,33,"
    })
    void speedsThatBelieTheirUnitGetAWarning(String heading, int speed, String likely) {
        String table =
                "time,km," + heading + ",count\n" + Tables.rows("2025-03-03T08:00", "2025-03-03T12:00", 1, speed);
        List<String> warnings = read(table).readings().warnings();
        assertThat(warnings)
                .hasSize(likely == null ? 0 : 1)
                .allMatch(warning -> warning.contains("looks like " + likely));
    }

    @Test
    void observedImputedAndMissingAreKeptApart() {
        Readings readings =
                read("time,km,speed_kmh,count,% Observed;8:00,1,80,9,100;8:05,1,80,9,0;8:10,1,80,9,50;8:25,1,80,9,100;8:00,2,80,9,100;8:05,2,0,0,100")
                        .readings();
        assertThat(readings.coverage().sources()).isEqualTo(new Sources(4, 1, 7));
        assertThat(readings.warnings().get(0))
                .startsWith("No speed in 7 readings, in 2 gaps. The longest is 25 minutes at K2+000 from 08:05.");
        Contour contour = Contour.list(readings, Tables.road(3000)).get(0);
        assertThat(Stream.of(contour.speedKmh()).map(row -> row[0])).containsExactly(80, 80, 80, null, null, 80);
        assertThat(Stream.of(contour.imputed()).map(row -> row[0]))
                .containsExactly(false, true, false, false, false, false);
    }

    @ParameterizedTest
    @CsvSource({"2025-03-09,23", "2025-11-02,25"})
    void aDayWhoseClockChangesKeepsItsRealHours(String day, int hours) {
        var table = new StringBuilder("time,K1+000 kmh,K2+000 kmh");
        for (int i = 0; i < 2 * hours; i++) {
            table.append(";"
                    + LocalDate.parse(day)
                            .atStartOfDay(Tables.PACIFIC)
                            .plusMinutes(30L * i)
                            .toLocalDateTime() + "," + (50 + i) + ",90");
        }
        Readings readings = read(table.toString()).readings();
        double[][] speedKmh = Tables.fields(readings, Tables.road(3000), "00:00", "00:00", 30, null)
                .fieldByDay()
                .get(day)
                .mobileSpeedKmh();
        assertThat(Stream.of(speedKmh).map(period -> (int) period[0]))
                .containsExactlyElementsOf(
                        IntStream.range(50, 50 + 2 * hours).boxed().toList());
        assertThat(readings.coverage().sources().missing()).isZero();
    }

    private static Importer.Import read(String table, String... answers) {
        return Tables.read(Tables.road(3000), List.of(upload(table)), answers);
    }

    private static Upload upload(String table) {
        return Tables.upload("r.csv", table.replace(';', '\n'));
    }
}
