package waypost.ingest.corridor;

import org.jspecify.annotations.Nullable;

/**
 * A fixed sensor, at its point of the road.
 *
 * @param offsetM how far its own coordinates lie right of the road, or left if negative; null if it was given none
 * @param warning why it may not belong where it is put
 */
public record Sensor(
        String name,
        String pile,
        int cell,
        double lon,
        double lat,
        @Nullable Double offsetM,
        @Nullable String warning) {}
