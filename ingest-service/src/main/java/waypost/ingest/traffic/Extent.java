package waypost.ingest.traffic;

/** Distances from the corridor's start, which may lie beyond its ends. They are equal for a point. */
public record Extent(long fromMm, long toMm) {}
