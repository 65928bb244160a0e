package waypost.job;

import java.util.UUID;
import waypost.core.solve.SolverName;

/** Asks an optimizer for a solve. Its claim is answered with the problem file. */
public record Job(UUID solveId, String token, SolverName solver, double seconds, long seed) implements Ticket {

    @Override
    public UUID jobId() {
        return solveId;
    }

    @Override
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
                fields.getJobId(),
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
