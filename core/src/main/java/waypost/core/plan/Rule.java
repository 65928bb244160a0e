package waypost.core.plan;

/** The ways in which a plan can be illegal. */
public enum Rule {
    /** Not one row per period with one cell per sensor: equation (7). */
    SHAPE,
    OFF_ROAD,
    CLOSED_CELL,
    FIXED_CELL,
    /** Two sensors in one cell: equation (8). */
    SHARED_CELL,
    /** A step below the window; with the paper's window, a move backwards: equation (9). */
    STEP_TOO_SMALL,
    STEP_TOO_LARGE,
    /** Nearer to another sensor, fixed or mobile, than the least spacing. */
    TOO_CLOSE,
    /** A pinned cell is empty, or its sensor leaves it. */
    PINNED_CELL,
    STAY_TOO_SHORT
}
