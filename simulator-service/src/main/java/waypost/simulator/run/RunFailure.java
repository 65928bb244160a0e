package waypost.simulator.run;

/** Ends a run. Its message is for a planner. */
public final class RunFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    RunFailure(String reason) {
        super(reason);
    }
}
