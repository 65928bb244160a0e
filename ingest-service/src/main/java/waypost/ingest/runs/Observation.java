package waypost.ingest.runs;

/** The traffic at a spot during an interval, or one vehicle at an instant. */
public record Observation(long row, String run, Spot spot, double fromS, double toS, Traffic traffic) {
    boolean isInstant() {
        return fromS == toS;
    }
}
