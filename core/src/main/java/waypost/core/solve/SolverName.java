package waypost.core.solve;

import java.util.Arrays;
import java.util.Optional;

/** The solvers on offer. */
public enum SolverName {
    /** The default: anneals whole routes, and is exact where that is cheap. */
    ROUTES("routes"),
    /** The paper's Algorithm 1, as printed. */
    PAPER("paper");

    private final String id;

    SolverName(String id) {
        this.id = id;
    }

    /** The name in files, requests and on the command line. */
    public String id() {
        return id;
    }

    public static Optional<SolverName> find(String id) {
        return Arrays.stream(values()).filter(name -> name.id.equals(id)).findFirst();
    }
}
