package waypost.ingest.runs;

/**
 * Where a vehicle is at an instant. NaN is no value.
 *
 * @param link empty inside a junction, or where the file does not say
 */
public record Position(
        long row,
        String run,
        String vehicle,
        double timeS,
        String link,
        double alongM,
        double speedKmh,
        double lon,
        double lat) {}
