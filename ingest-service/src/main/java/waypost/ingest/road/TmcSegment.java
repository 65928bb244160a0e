package waypost.ingest.road;

/** A row of RITIS's segment table. {@code road} has no compass prefix. */
public record TmcSegment(
        String code,
        String road,
        String direction,
        LonLat start,
        LonLat end,
        long lengthMm,
        String timeZone,
        long row) {}
