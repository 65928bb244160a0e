package waypost.job.run;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a simulator needs for one run. It holds only numbers, so no planner's text can reach SUMO. Distances count
 * from the corridor's start, and times from the end of the warm-up. A list of volumes starts with the warm-up's, and
 * then has one for each hour.
 *
 * @param cellBordersM where each cell starts, and where the last one ends
 * @param ramps in the order of travel
 */
public record Scenario(
        List<Double> cellBordersM,
        int lanes,
        double speedLimitKmh,
        List<Lanes> laneChanges,
        List<Limit> speedLimits,
        List<Junction> ramps,
        List<Blockage> closures,
        List<Double> demandVph,
        int warmUpS,
        Fleet fleet,
        int seed) {
    /** The length of a reading. */
    public static final int INTERVAL_S = 300;

    public static final int HOUR_S = 3600;

    /** A piece of the road. */
    public record Zone(double fromM, double toM) {
        public boolean contains(double atM) {
            return fromM <= atM && atM < toM;
        }

        public boolean overlaps(Zone other) {
            return fromM < other.toM && other.fromM < toM;
        }
    }

    public record Lanes(Zone zone, int lanes) {}

    public record Limit(Zone zone, double speedKmh) {}

    /** An exit or an entrance. */
    public record Junction(boolean exit, double atM, List<Double> volumeVph) {}

    /** A work zone or an incident. */
    public record Blockage(
            Zone zone,
            int beginS,
            int endS,
            int lanesClosed,
            @Nullable Double speedKmh) {}

    /** Desired speeds are spread evenly over their ranges. */
    public record Fleet(double truckShare, int carMinKmh, int carMaxKmh, int truckMinKmh, int truckMaxKmh) {}

    public int cellCount() {
        return cellBordersM.size() - 1;
    }

    public int hours() {
        return demandVph.size() - 1;
    }

    public int intervalCount() {
        return hours() * HOUR_S / INTERVAL_S;
    }

    public int lanesAt(double atM) {
        return laneChanges.stream()
                .filter(change -> change.zone.contains(atM))
                .mapToInt(Lanes::lanes)
                .findFirst()
                .orElse(lanes);
    }
}
