package waypost.ingest.job;

import waypost.job.Ticket;

/** A waiting job's message, and the line that it joins. */
public record Dispatch(Ticket job, Line line) {
    public enum Line {
        SOLVES,
        /** The optimizers' too, but a planner's single solve passes a study's batch. */
        STUDIES,
        RUNS
    }
}
