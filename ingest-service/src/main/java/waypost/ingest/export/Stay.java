package waypost.ingest.export;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import waypost.ingest.road.Chainage;
import waypost.ingest.road.Location;
import waypost.ingest.road.RoadLine;
import waypost.ingest.solve.Period;

/**
 * One sensor's time in one place. Sensors and stays count from 1, periods from 0 with both ends included.
 *
 * @param distanceToNextM along the road, negative against the traffic; null for a sensor's last stay
 */
public record Stay(
        int sensor,
        int stay,
        String from,
        String to,
        int fromPeriod,
        int toPeriod,
        int cell,
        String pile,
        double lon,
        double lat,
        @Nullable Double distanceToNextM) {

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
