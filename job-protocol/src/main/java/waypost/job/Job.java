package waypost.job;

import java.util.UUID;
import waypost.core.solve.SolverName;

/**
 * Asks a worker for a solve. The problem travels by reference: the worker posts to {@link #claimPath()} at
 * ingest-service with the bearer token, which is good for this job alone.
 */
public record Job(UUID solveId, String token, SolverName solver, double seconds, long seed) {

    public String claimPath() {
        return "/internal/jobs/" + solveId + "/claim";
    }

    public String toJson() {
        return MessageWriter.write(solveId, json -> {
            json.writeStringField("token", token);
            json.writeStringField("solver", solver.id());
            json.writeNumberField("seconds", seconds);
            json.writeNumberField("seed", seed);
        });
    }

    /** Reads a job, or throws {@link MalformedMessageException}. */
    public static Job fromJson(String message) {
        var fields = MessageFields.parse(message);
        String solver = fields.get("solver", String.class);
        return new Job(
                fields.getSolveId(),
                fields.get("token", String.class),
                SolverName.find(solver)
                        .orElseThrow(() -> new MalformedMessageException("There is no solver '" + solver + "'.")),
                fields.getDouble("seconds"),
                fields.get("seed", Number.class).longValue());
    }

    /** Leaves out the token, so that no log holds it. */
    @Override
    public String toString() {
        return "solve " + solveId + " (" + solver.id() + ", " + seconds + " s, seed " + seed + ")";
    }
}
