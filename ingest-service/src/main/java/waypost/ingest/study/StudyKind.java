package waypost.ingest.study;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(
        description =
                "What a study varies: the number of sensors, the period in minutes, a mobile sensor's error, flowWeight, or mobile against permanent sensors")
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
