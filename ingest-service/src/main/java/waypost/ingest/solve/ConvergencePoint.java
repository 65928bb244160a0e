package waypost.ingest.solve;

/** The best plan's score on the fit days, that long into the search. */
public record ConvergencePoint(double elapsedS, double objective, double errorSPerPeriod) {}
