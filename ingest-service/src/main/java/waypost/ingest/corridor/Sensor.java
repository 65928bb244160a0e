package waypost.ingest.corridor;

/** A fixed sensor. */
public record Sensor(String name, String pile, int cell, double lon, double lat) {}
