package waypost.ingest.access;

import java.util.Set;
import java.util.regex.Pattern;

/** What a request needs once sign-in is on. Anything not listed needs a viewer to read it and a planner to change it. */
enum Access {
    /** Probes, metrics, the schema, signing out, and a worker's claim, which its job's token guards. */
    OPEN,
    VIEWER,
    PLANNER;

    private static final String ID = "[0-9a-fA-F-]{36}";
    private static final Pattern OPEN_PATH =
            Pattern.compile("/q/(health(/live|/ready|/started)?|metrics|openapi)|/internal/jobs/" + ID + "/claim|"
                    + SignOutResource.PATH);
    /** These are posted only because they carry a draft; they store nothing. */
    private static final Pattern DRAFT_PATH =
            Pattern.compile("/api/v1/solves/" + ID + "/(trial|overlay|sections|evidence)");

    static Access neededFor(String method, String path) {
        if (OPEN_PATH.matcher(path).matches()) {
            return OPEN;
        }
        return onlyReads(method)
                        || (method.equals("POST") && DRAFT_PATH.matcher(path).matches())
                ? VIEWER
                : PLANNER;
    }

    static boolean onlyReads(String method) {
        return method.equals("GET") || method.equals("HEAD");
    }

    boolean isGivenBy(Set<String> roles) {
        return this == OPEN || roles.contains("planner") || (this == VIEWER && roles.contains("viewer"));
    }
}
