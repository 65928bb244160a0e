package waypost.ingest.solve;

/** A period's clock times; {@code to} is exclusive. */
public record Period(String from, String to) {}
