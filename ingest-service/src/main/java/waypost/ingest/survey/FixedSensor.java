package waypost.ingest.survey;

import org.jspecify.annotations.Nullable;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.LonLat;
import waypost.ingest.road.RoadLine;

/**
 * A fixed sensor as its file gives it.
 *
 * @param offsetM how far its own coordinates lie right of the road, or left if negative; null if it has none
 */
public record FixedSensor(
        String name,
        long distanceMm,
        @Nullable Double offsetM,
        @Nullable String warning) {
    /** Further out than a carriageway is wide. */
    static final double ON_THE_ROAD_M = 10;

    static final double FARTHEST_M = 100;

    /** A sensor that stands at this distance, with a warning if its coordinates lie elsewhere. */
    static FixedSensor at(String name, long distanceMm, @Nullable LonLat place, RoadLine line) {
        if (place == null) {
            return new FixedSensor(name, distanceMm, null, null);
        }
        RoadLine.Projection foot = line.project(place);
        double offsetM = Math.round(foot.offsetM() * 10) / 10.0;
        var sensor = new FixedSensor(name, distanceMm, offsetM, null);
        double fromPileM = place.metresTo(line.placeAt(distanceMm / 1000.0));
        if (fromPileM > FARTHEST_M + 1) {
            return sensor.warn("Its coordinates lie " + Words.length(fromPileM) + " from its pile, and " + side(offsetM)
                    + ". It is placed by the pile. "
                    + (line.isNear(place.swapped(), FARTHEST_M) ? LonLat.SWAPPED : "Check both."));
        }
        return Math.abs(offsetM) <= ON_THE_ROAD_M
                ? sensor
                : sensor.warn("It lies " + side(offsetM)
                        + ", so it may stand on the other carriageway or on a ramp. Remove it if so.");
    }

    static String side(double offsetM) {
        return Words.length(Math.abs(offsetM)) + " to the " + (offsetM < 0 ? "left" : "right") + " of the road";
    }

    FixedSensor warn(String sentence) {
        return new FixedSensor(name, distanceMm, offsetM, warning == null ? sentence : warning + " " + sentence);
    }
}
