package waypost.ingest.solve;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "The best plan's score on the fit days, that long into the search; the net one where it has one")
public record ConvergencePoint(double elapsedS, double objective, double errorSPerPeriod) {}
