package waypost.core.problem;

import java.io.Serializable;

/** Rules of the road that no plan can keep together. {@code value} and {@code other} are as the kind says. */
public record RuleClash(Kind kind, int value, int other) implements Serializable {
    public enum Kind {
        /** The value is a cell that is both pinned and closed. */
        PIN_CLOSED,
        /** It is pinned, and holds a fixed sensor. */
        PIN_FIXED,
        /** It is pinned, and too near the fixed sensor in the other cell. */
        PIN_NEAR_FIXED,
        /** Both cells are pinned, and too near each other. */
        PINS_NEAR,
        /** The value counts the pins, and the other the sensors. */
        TOO_MANY_PINS,
        /** The value counts the sensors, and the other those that the spacing leaves room for. */
        NO_ROOM
    }
}
