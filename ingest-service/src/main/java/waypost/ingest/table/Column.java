package waypost.ingest.table;

/** A column that was found in a table, under the name that it was asked for by. */
public record Column(String name, int index) {}
