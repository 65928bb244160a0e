package waypost.ingest.ritis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import waypost.core.problem.Sample;
import waypost.ingest.Tables;
import waypost.ingest.field.Smoothing;
import waypost.ingest.readings.Readings;
import waypost.ingest.readings.Sources;
import waypost.ingest.road.Chainage;
import waypost.ingest.table.Upload;

public class RitisExportsTest {
    private static final Chainage ROAD = Tables.road(2000);
    /** Eastbound, 0 to 0.75 km and on to 2 km. */
    public static final String SEGMENTS = """
            \uFEFFtmc,road,direction,start_latitude,start_longitude,end_latitude,end_longitude,miles,road_order,timezone_name
            1+2,I-1,EASTBOUND,33.0,116.0080255,33.0,116.0214014,0.776714,1,America/Los_Angeles
            1+1,I-1,EASTBOUND,33.0,116.0,33.0,116.0080255,0.466028,2,America/Los_Angeles
            1-1,I-1,WESTBOUND,33.0002,116.0214014,33.0002,116.0,1.242742,1,America/Los_Angeles
            """;

    public static final String READINGS = """
            tmc_code,measurement_tstamp,speed,average_speed,reference_speed,confidence_score
            1+1,2025-03-04 08:00:00,60,1,70,30
            1+1,2025-03-04 08:05:00,20,1,70,30
            1+2,2025-03-04 08:00:00,10,1,70,10
            1+2,2025-03-04 08:05:00,10,1,70,30
            1-1,2025-03-04 08:00:00,70,1,70,30
            """;

    @Test
    void eachCellTakesItsShareOfItsSegmentsTimes() {
        byte[] zip = Tables.zip(Map.of(
                "TMC_Identification.csv", SEGMENTS.getBytes(StandardCharsets.UTF_8),
                "Readings.csv", READINGS.getBytes(StandardCharsets.UTF_8),
                "Contents.txt", "Data for three segments".getBytes(StandardCharsets.UTF_8)));
        Readings readings =
                Tables.read(ROAD, List.of(Tables.upload("download.zip", zip))).readings();
        Sample field = Tables.fields(readings, ROAD, "08:00", "08:10", 10, Smoothing.DEFAULT)
                .fieldByDay()
                .get("2025-03-04");

        // Times are averaged, so 60 and 20 mph make 30. Cell 8 is half at 30 and half at 10 mph, which make 15.
        double[] mph = Arrays.stream(field.mobileSpeedKmh()[0])
                .map(kmh -> kmh / 1.609344)
                .toArray();
        assertThat(new double[] {mph[0], mph[6], mph[7], mph[8], mph[19]})
                .containsExactly(new double[] {30, 30, 15, 10, 10}, within(0.1));
        assertThat(Arrays.stream(field.trueTimeS()[0]).sum())
                .isCloseTo(3600 * (0.466028 / 30 + 0.776714 / 10), within(0.2));
        assertThat(readings.coverage().hasFlow()).isFalse();
        assertThat(readings.coverage().sources()).isEqualTo(new Sources(3, 1, 0));
    }

    @Test
    void warningsHoldNothingThatPostgresqlRefuses() {
        String twice = SEGMENTS + SEGMENTS.lines().toList().get(3) + "\n";
        List<Upload> files =
                List.of(Tables.upload("r.csv", READINGS), Tables.upload("t.csv", twice.replace("1-1", "1\0-1")));
        assertThat(Tables.read(ROAD, files).readings().warnings())
                .anyMatch(warning -> warning.endsWith("newest row: 1 -1."));
    }

    @Test
    void aHistoricAverageIsNoReading() {
        List<Upload> files = List.of(
                Tables.upload("r.csv", READINGS.replace(",speed,", ",other,")), Tables.upload("t.csv", SEGMENTS));
        assertThatThrownBy(() -> Tables.read(ROAD, files)).hasMessageContaining("no column speed");
    }

    @Test
    void readingsAloneAskForTheirSegments() {
        assertThatThrownBy(() -> Tables.read(ROAD, List.of(Tables.upload("r.csv", READINGS))))
                .hasMessageContaining("TMC_Identification.csv");
    }
}
