package waypost.ingest.runs;

/** A place on a link or an edge. A negative {@code alongM} counts from its end. */
public record Mount(Kind kind, String link, double alongM) {}
