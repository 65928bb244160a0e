package waypost.ingest.runs;

/** Takes what a {@link Recording} holds. Times are seconds of the simulation. */
public interface Sink {
    default void observe(Observation observation) {}

    default void move(Position position) {}

    /** The file states that it was recording at this time, with vehicles or without. */
    default void tick(String run, double timeS) {}

    /** The length of a named thing, or of its first part. {@code unitM} is NaN where the file does not say. */
    default void measure(String name, double length, double unitM) {}

    /** Another name by which a planner's table may know it. */
    default void alias(String name, String alias) {}

    /** Where a detector of one lane stands in the simulated network. */
    default void mount(String name, Mount mount) {}
}
