package waypost.ingest.export;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import waypost.ingest.road.Chainage;
import waypost.ingest.road.Location;
import waypost.ingest.road.RoadLine;
import waypost.ingest.solve.Period;

@Schema(description = "One mobile sensor's time in one cell")
public record Stay(
        @Schema(description = "From 1", examples = "1") int sensor,

        @Schema(description = "Its number on the sensor's route, from 1", examples = "2")
        int stay,

        @Schema(description = "When it begins, on the corridor's clock", examples = "14:30")
        String from,

        @Schema(description = "When it ends", examples = "15:10")
        String to,

        @Schema(description = "Its first period, as an index into the solve's periods", examples = "3")
        int fromPeriod,

        @Schema(description = "Its last, inclusive", examples = "6")
        int toPeriod,

        @Schema(description = "From 1", examples = "2") int cell,

        @Schema(description = "The cell's midpoint", examples = "K226+104")
        String pile,

        @Schema(description = "WGS84 degrees east", examples = "116.1895")
        double lon,

        @Schema(description = "WGS84 degrees north", examples = "32.6959")
        double lat,

        @Schema(
                description = "Along the road, negative against the traffic; null for a sensor's last stay",
                examples = "1300")
        @Nullable
        Double distanceToNextM) {
    /** By sensor, then by time. */
    static List<Stay> list(int[][] cells, List<Period> periods, Chainage chainage, RoadLine line) {
        List<Stay> stays = new ArrayList<>();
        for (int sensor = 0; sensor < cells[0].length; sensor++) {
            int number = 0;
            int first = 0;
            for (int next = 1; next <= cells.length; next++) {
                int cell = cells[first][sensor];
                if (next < cells.length && cells[next][sensor] == cell) {
                    continue;
                }
                Location place = Location.ofCell(chainage, line, cell);
                Double aheadM = next < cells.length
                        ? (chainage.midpointMm(cells[next][sensor]) - chainage.midpointMm(cell)) / 1000.0
                        : null;
                number++;
                stays.add(new Stay(
                        sensor + 1,
                        number,
                        periods.get(first).from(),
                        periods.get(next - 1).to(),
                        first,
                        next - 1,
                        cell,
                        place.pile(),
                        degrees(place.lon()),
                        degrees(place.lat()),
                        aheadM));
                first = next;
            }
        }
        return stays;
    }

    /** Six decimals are a tenth of a metre. */
    private static double degrees(double exact) {
        return Math.rint(exact * 1e6) / 1e6;
    }
}
