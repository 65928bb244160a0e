package waypost.ingest.refusal;

/** A small CSV file for the planner to complete and send with the rest. */
public record Template(String fileName, String csv) {}
