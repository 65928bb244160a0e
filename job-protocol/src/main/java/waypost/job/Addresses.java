package waypost.job;

/** The broker's addresses. A broker must declare them all: it drops what is sent to any other. */
public final class Addresses {
    /** A durable queue of {@link Job}s; each goes to one worker. */
    public static final String JOBS = "waypost.jobs";

    /** A durable queue of {@link Result}s; each goes to one replica of ingest-service. */
    public static final String RESULTS = "waypost.results";

    /** A durable queue of {@link RunJob}s; each goes to one simulator. */
    public static final String RUNS = "waypost.runs";

    /** A durable queue of {@link waypost.job.run.RunResult}s; each goes to one replica of ingest-service. */
    public static final String RUN_RESULTS = "waypost.run-results";

    /** {@link Progress}, multicast to every replica of ingest-service. */
    public static final String PROGRESS = "waypost.progress";

    /** {@link Cancel}s, multicast to every worker. */
    public static final String CANCELS = "waypost.cancels";

    private Addresses() {}
}
