package waypost.ingest.survey;

import waypost.ingest.road.LonLat;

/** A pile whose place is known: its {@linkplain Equations run}, and the row and the label that it has in its file. */
public record Marker(long runMm, LonLat place, long row, String label) {}
