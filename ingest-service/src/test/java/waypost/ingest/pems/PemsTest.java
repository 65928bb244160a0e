package waypost.ingest.pems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import waypost.ingest.Tables;
import waypost.ingest.imports.Importer;
import waypost.ingest.readings.Readings;
import waypost.ingest.readings.Series;
import waypost.ingest.readings.Sources;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.road.Chainage;
import waypost.ingest.road.Unit;
import waypost.ingest.table.Upload;

public class PemsTest {
    /** Mileposts 1 to 3, along the first leg of the tests' road. */
    private static final Chainage ROAD = new Chainage(Unit.MI.toMm(1), Unit.MI.toMm(3), 100_000, Unit.MI);

    public static final String METADATA = """
            ID,Fwy,Dir,District,County,City,State_PM,Abs_PM,Latitude,Longitude,Length,Type,Lanes,Name
            11,5,E,1,1,,R9.5,1.5,33.0,116.00861,.5,ML,4,First
            12,5,E,1,1,,R10.5,2.5,33.0,116.02583,.5,ML,4,Second
            13,5,E,1,1,,R10.5,2.5,33.0,116.02583,.5,OR,1,Ramp
            21,5,W,1,1,,R10.5,2.4,33.0002,116.02411,.5,ML,4,Other way
            """.replace(',', '\t');
    public static final String FIVE_MINUTES = """
            04/01/2019 14:00:00,11,1,5,E,ML,.5,40,100,400,.08,60.0,10,100,.08,60,1
            04/01/2019 14:00:00,12,1,5,E,ML,.5,0,0,300,.08,30.0,10,100,.08,60,0
            04/01/2019 14:00:00,13,1,5,E,OR,,10,100,50,.02,,10,50,.02,,1
            04/01/2019 14:00:00,21,1,5,W,ML,.5,40,100,200,.08,70.0,10,100,.08,60,1
            04/01/2019 14:05:00,11,1,5,E,ML,.5,40,100,0,0,65.0,10,0,0,65,1
            04/01/2019 14:05:00,12,1,5,E,ML,.5,40,100,310,.08,25.0,10,100,.08,60,1
            """;

    @Test
    void readsThisDirectionsMainLineFromTheStationFile() {
        Importer.Import read = Tables.read(
                ROAD,
                List.of(
                        Tables.upload(
                                "d01_text_station_5min.txt.gz",
                                Tables.gzip(FIVE_MINUTES.getBytes(StandardCharsets.UTF_8))),
                        Tables.upload("d01_text_meta.txt", METADATA)));
        List<Series> stations = read.readings().stations();
        assertThat(stations).extracting(Series::distanceMm).containsExactly(804_672L, 2_414_016L);
        assertThat(stations.get(0).speedKmh()).containsExactly(60 * 1.609344, Double.NaN);
        assertThat(stations.get(1).count()).containsExactly(300, 310);
        assertThat(read.readings().coverage().days()).containsExactly("2019-04-01");
        assertThat(read.readings().coverage().sources()).isEqualTo(new Sources(2, 1, 1));
        assertThat(read.readings().warnings())
                .anyMatch(warning -> warning.startsWith("2 rows left out for being of a ramp"));
    }

    @Test
    void readsAStationFileThatASpreadsheetHasSaved() {
        Function<String, List<Series>> read =
                text -> Tables.read(ROAD, List.of(Tables.upload("d.csv", text), Tables.upload("m.txt", METADATA)))
                        .readings()
                        .stations();
        String german =
                "April\n" + FIVE_MINUTES.replace(",.", ",0.").replace(',', ';').replace('.', ',');
        assertThat(read.apply(german))
                .usingRecursiveComparison()
                .withComparatorForType(Double::compare, Double.class)
                .isEqualTo(read.apply(FIVE_MINUTES));
    }

    @Test
    void withoutMetadataAsksForItOrForPiles() {
        Refusal lack = catchThrowableOfType(
                Refusal.class, () -> Tables.read(ROAD, List.of(Tables.upload("d.txt", FIVE_MINUTES))));
        assertThat(lack.detail()).contains("station metadata");
        assertThat(lack.template().csv()).isEqualTo("name,pile\r\n11,\r\n12,\r\n21,\r\n");
    }

    @Test
    void joinsSpeedAndFlowContoursByTheDateInsideThem() {
        Readings readings = Tables.read(
                        ROAD,
                        List.of(
                                contour("a", "Flow", "04/02/2019", "I5-E", 200),
                                contour("b", "Speed", "04/01/2019", "I5-E", 60),
                                contour("c", "Speed", "04/02/2019", "I5-E", 50)))
                .readings();
        assertThat(readings.coverage().days()).containsExactly("2019-04-01", "2019-04-02");
        Series first = readings.stations().get(0);
        assertThat(first.distanceMm()).isEqualTo(804_672);
        assertThat(first.speedKmh(2)).isEqualTo(51 * 1.609344);
        assertThat(first.count()).containsExactly(Double.NaN, Double.NaN, 201, 203);
    }

    @Test
    void refusesContoursThatCannotMakeThisRoadsField() {
        assertThatThrownBy(() -> Tables.read(ROAD, List.of(contour("a", "Speed", "04/01/2019", "I5-W", 60))))
                .hasMessageContaining("runs towards lower postmiles");
        assertThatThrownBy(() -> Tables.read(ROAD, List.of(contour("a", "Flow", "04/01/2019", "I5-E", 60))))
                .hasMessageContaining("flows, but no speeds");
        assertThatThrownBy(() -> Tables.read(
                        ROAD,
                        List.of(
                                contour("a", "Speed", "04/01/2019", "I5-E", 60),
                                contour("b", "Speed", "04/02/2019", "I8-E", 60))))
                .hasMessageContaining("different roads");
    }

    @Test
    void hoursAreReadAsHoursAndDaysAreRefused() {
        Readings hours = read(FIVE_MINUTES.replace("14:05", "15:00"), METADATA);
        assertThat(hours.coverage().intervalS()).isEqualTo(3600);
        assertThatThrownBy(() -> read(
                        FIVE_MINUTES.replace("14:00", "00:00").replace("01/2019 14:05", "02/2019 00:00"), METADATA))
                .hasMessageContaining("station day file");
    }

    @Test
    void metadataUnderOtherHeadingsStillKeepsTheOtherCarriagewayOut() {
        String renamed = METADATA.replace("ID\tFwy\tDir", "station_id\tfreeway\tdirection")
                .replace("Abs_PM", "abs_postmile");
        assertThat(read(FIVE_MINUTES.replace(",11,", ",11.0,"), renamed).stations())
                .extracting(Series::distanceMm)
                .containsExactly(804_672L, 2_414_016L);
        assertThatThrownBy(() -> read(FIVE_MINUTES, METADATA.replace("Latitude", "other")))
                .hasMessageContaining("m.txt, row 5: it is of \"5 westbound\", but row 2 is of \"5 eastbound\"");
    }

    @Test
    void stationsOfEveryFileAreAskedFor() {
        List<Upload> days = List.of(
                Tables.upload("1.txt", FIVE_MINUTES),
                Tables.upload("2.txt", FIVE_MINUTES.replace("04/01", "04/02").replace(",12,", ",14,")));
        assertThat(catchThrowableOfType(Refusal.class, () -> Tables.read(ROAD, days))
                        .template()
                        .csv())
                .contains("\n14,");
    }

    @Test
    void stationsAtOnePostmileKeepTheirOwnFlowsInAnyOrder() {
        List<Series> stations = Tables.read(
                        ROAD,
                        List.of(
                                Tables.upload(
                                        "s.csv", "Time,Postmile (Abs),VDS,AggSpeed\n10:00,2,7,50\n10:00,2,8,60\n"),
                                Tables.upload(
                                        "f.csv", "Time,Postmile (Abs),VDS,AggFlow\n10:00,2,8,600\n10:00,2,7,500\n")))
                .readings()
                .stations();
        assertThat(stations)
                .extracting(one -> one.speedKmh(0), one -> one.count(0))
                .containsExactly(tuple(50 * 1.609344, 500.0), tuple(60 * 1.609344, 600.0));
    }

    private static Readings read(String readings, String metadata) {
        return Tables.read(ROAD, List.of(Tables.upload("d.txt", readings), Tables.upload("m.txt", metadata)))
                .readings();
    }

    private static Upload contour(String name, String quantity, String day, String road, int value) {
        String data = "Time,Postmile (Abs),Postmile (CA),VDS,Agg" + quantity + ",# Lane Points,% Observed\n"
                + "10:00,2.5,R10.5,12," + value + ",4,100\n10:00,1.5,R9.5,11," + (value + 1) + ",4,100\n"
                + "10:05,2.5,R10.5,12," + (value + 2) + ",4,0\n10:05,1.5,R9.5,11," + (value + 3) + ",4,100\n";
        String about = "Report Description\n,Report generated,05/05/2019 00:23\n,PeMS version,18\n,Parameter,Value\n"
                + ",Segment Name," + road + "\n,Start Date," + day + " 00:00\n";
        return Tables.upload(name + ".xlsx", Tables.workbook(Map.of("1 Data", data, "2 Description", about)));
    }
}
