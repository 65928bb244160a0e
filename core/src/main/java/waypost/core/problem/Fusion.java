package waypost.core.problem;

import java.util.Arrays;
import java.util.Optional;

/** How the readings of mobile sensors join those of fixed ones. Without fixed sensors the three are alike. */
public enum Fusion {
    /** Equation (15): half the fixed sensors' mean, half the mobile ones'. */
    MEAN("mean"),
    /** Each reading counts by the inverse square of its sensor's error. */
    WEIGHTED("weighted"),
    /** A mobile sensor cuts its section in two, as a fixed one would. */
    CUT("cut");

    private final String id;

    Fusion(String id) {
        this.id = id;
    }

    /** The name in files and requests. */
    public String id() {
        return id;
    }

    public static Optional<Fusion> find(String id) {
        return Arrays.stream(values()).filter(fusion -> fusion.id.equals(id)).findFirst();
    }
}
