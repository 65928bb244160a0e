package waypost.ingest.corridor;

import org.jspecify.annotations.Nullable;

/** A sensor or place that has been read and checked. */
record Site(
        SiteKind kind,
        String name,
        long distanceMm,
        @Nullable Double offsetM,
        @Nullable String warning) {}
