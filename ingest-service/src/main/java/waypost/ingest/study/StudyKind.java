package waypost.ingest.study;

/** What a study varies. */
public enum StudyKind {
    /** The number of sensors. */
    SENSORS,
    /** The period's length, in minutes. */
    PERIOD,
    /** A mobile sensor's error, as a share of the speed. */
    PRECISION,
    /** The weight on flow, which trades error for vehicles seen. */
    FLOW,
    /** The number of sensors, both mobile and permanent, at the planner's prices. */
    PERMANENT
}
