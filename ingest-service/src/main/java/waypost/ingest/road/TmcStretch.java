package waypost.ingest.road;

/** The part of a corridor that a TMC segment covers, as distances from the corridor's start. */
public record TmcStretch(String code, long fromMm, long toMm) {}
