package waypost.ingest.road;

import org.jspecify.annotations.Nullable;

/** A main-line detector or gantry in its owner's list. */
public record Station(
        String id,
        String road,
        Compass direction,
        long pileMm,
        @Nullable LonLat place,
        long row) {}
