package waypost.ingest.road;

/** A pile whose place is known, with the row and the label that it has in its file. */
public record Marker(long pileMm, LonLat place, long row, String label) {}
