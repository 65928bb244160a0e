package waypost.ingest.readings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.Chainage;

/** Which stations bear on a corridor. Those a little beyond its ends help to fill the cells there. */
public final class Reach {
    /** The longest stretch without a reading that is filled. */
    public static final long LONGEST_GAP_MM = Chainage.REACH_MM;

    private Reach() {}

    static List<StationRows> keep(Collection<StationRows> stations, Chainage chainage, Consumer<String> warnings) {
        boolean anyOnRoad = stations.stream().anyMatch(station -> isOnRoad(station, chainage));
        boolean straddled = stations.stream().anyMatch(station -> station.distanceMm < 0 && isNear(station, chainage))
                && stations.stream().anyMatch(station -> station.distanceMm > 0 && isNear(station, chainage));
        boolean allLone = stations.size() > 2 && stations.stream().allMatch(station -> station.size == 1);
        List<StationRows> kept = new ArrayList<>();
        List<String> beyond = new ArrayList<>();
        for (StationRows station : stations) {
            // A station further along the same freeway has many rows; a lone one is a slip of the pen.
            if (!isOnRoad(station, chainage) && ((station.size == 1 && !allLone) || !(anyOnRoad || straddled))) {
                throw station.refuse(0, "pile " + Words.quote(station.label) + " " + chainage.offRoad());
            }
            if (isNear(station, chainage)) {
                kept.add(station);
            } else {
                beyond.add(station.label);
            }
        }
        if (!beyond.isEmpty()) {
            warnings.accept("Left out " + Words.count(beyond.size(), "station") + " over "
                    + Words.length(LONGEST_GAP_MM / 1000.0) + " beyond the corridor's ends: "
                    + Words.list(beyond) + ".");
        }
        return kept;
    }

    /** Whether the stations on the road are the cells' own: one in each, or at the midpoints of most. */
    static boolean isPerCell(List<Series> stations, Chainage chainage) {
        long[] onRoadMm = stations.stream()
                .mapToLong(Series::distanceMm)
                .filter(chainage::contains)
                .toArray();
        long cells =
                Arrays.stream(onRoadMm).mapToInt(chainage::cellAt).distinct().count();
        long atMidpoints = Arrays.stream(onRoadMm)
                .filter(mm -> Math.abs(mm - chainage.midpointMm(chainage.cellAt(mm))) <= chainage.cellLengthMm() / 10)
                .count();
        return cells == onRoadMm.length
                && (cells == chainage.cellCount() || 3 * atMidpoints > 2L * chainage.cellCount());
    }

    static int measuredCells(List<Series> stations, Chainage chainage) {
        var cells = new BitSet();
        for (Series station : stations) {
            long endMm = station.distanceMm() + Math.max(0, station.lengthMm() - 1);
            if (endMm >= -Chainage.ROUNDING_MM && station.distanceMm() <= chainage.lengthMm() + Chainage.ROUNDING_MM) {
                cells.set(chainage.cellAt(station.distanceMm()), chainage.cellAt(endMm) + 1);
            }
        }
        return cells.cardinality();
    }

    private static boolean isOnRoad(StationRows station, Chainage chainage) {
        return chainage.contains(station.distanceMm)
                || (station.distanceMm < 0 && station.distanceMm + station.lengthMm > 0);
    }

    private static boolean isNear(StationRows station, Chainage chainage) {
        return isOnRoad(station, chainage)
                || Math.abs(station.distanceMm - chainage.clampMm(station.distanceMm)) <= LONGEST_GAP_MM;
    }
}
