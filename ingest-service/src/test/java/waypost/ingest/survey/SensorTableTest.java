package waypost.ingest.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import waypost.ingest.Roads;
import waypost.ingest.Tables;
import waypost.ingest.road.LonLat;
import waypost.ingest.road.RoadChoice;
import waypost.ingest.road.RoadLine;
import waypost.ingest.table.Upload;

class SensorTableTest {
    private static final RoadLine LINE = RoadLine.measured(Roads.east(0, 4000));

    @Test
    void aSensorIsGivenByItsPileOrItsCoordinates() {
        assertThat(read("name,pile,lon,lat\nA,K0+950,,\nB,," + Roads.lonLat(2050, -4) + "\nC,K3+000,"
                        + Roads.lonLat(3020, 0)))
                .containsExactly(
                        new FixedSensor("A", 950_000, null, null),
                        new FixedSensor("B", 2_050_000, 4.0, null),
                        new FixedSensor("C", 3_000_000, 0.0, null));
    }

    @Test
    void oneOnTheOtherCarriagewayIsReportedWithItsOffset() {
        FixedSensor sensor = read("lon,lat\n" + Roads.lonLat(2050, 24)).get(0);
        assertThat(sensor.offsetM()).isEqualTo(-24);
        assertThat(sensor.warning()).contains("24 m to the left", "other carriageway");
    }

    @Test
    void oneFarOffIsNeverSnapped() {
        assertThatThrownBy(() -> read("lon,lat\n" + Roads.lonLat(2050, -350)))
                .hasMessageContainingAll("s.csv, row 2", "350 m to the right of the road, at K2+050");
        assertThatThrownBy(() -> read("lon,lat\n" + Roads.lonLat(4060, 0)))
                .hasMessageContaining("60 m beyond the road's end");
        assertThat(read("pile,lon,lat\nK1+000," + Roads.lonLat(1400, 300))
                        .get(0)
                        .warning())
                .contains("500 m from its pile, and 300 m to the left");
    }

    @Test
    void swappedCoordinatesAreNoticed() {
        RoadLine line = RoadLine.measured(List.of(new LonLat(8.6, 50.1), new LonLat(8.6, 50.136)));
        Upload file = Tables.upload("s.csv", "lon,lat\n50.11,8.6\n");
        assertThatThrownBy(() -> SensorFile.read(file, Tables.road(4000), line, null, RoadChoice.UNSTATED))
                .hasMessageContaining("look swapped");
    }

    @Test
    void aTableOfBothDirectionsAsksWhichIsMeant() {
        Upload file = Tables.upload("s.csv", "name,km,direction\nA,1,EB\nB,2,WB\nA,1,EB\nTotal,4,EB\n");
        assertThatThrownBy(() -> SensorFile.read(file, Tables.road(4000), LINE, null, RoadChoice.UNSTATED))
                .hasMessageContaining("it holds 2 directions");
        assertThat(SensorFile.read(file, Tables.road(4000), LINE, null, RoadChoice.of(null, "east")))
                .containsExactly(
                        new FixedSensor("A", 1_000_000, null, "It is listed again in row 4, and counts once."));
    }

    private static List<FixedSensor> read(String table) {
        return SensorFile.read(Tables.upload("s.csv", table), Tables.road(4000), LINE, null, RoadChoice.UNSTATED);
    }
}
