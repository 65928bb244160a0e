package waypost.ingest.corridor;

/** The two piles of one place: the count reaches {@code back}, and goes on from {@code ahead}. */
public record StationEquation(String back, String ahead) {}
