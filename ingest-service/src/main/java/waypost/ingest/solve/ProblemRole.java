package waypost.ingest.solve;

/** The problems that a solve keeps. */
public enum ProblemRole {
    /** What the optimizer gets: the fit days. */
    GIVEN,
    /** The fit days without the noise that was drawn for the optimizer; kept only where some was. */
    UNDRAWN,
    /** The test days, with expected noise. */
    TEST;

    /** The one that holds the fit days' true readings. */
    public static ProblemRole ofFitDays(SolveSettings settings) {
        return settings.noise() == SolveSettings.Noise.DRAWN ? UNDRAWN : GIVEN;
    }

    /** The one that a plan is judged on. */
    public static ProblemRole ofEvaluation(SolveSettings settings) {
        return settings.testDays().isEmpty() ? ofFitDays(settings) : TEST;
    }
}
