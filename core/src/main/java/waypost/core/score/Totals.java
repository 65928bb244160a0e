package waypost.core.score;

/** A plan's error (f1 or f3) and flow (f2 or f4): sums over the periods, means over the samples. */
public record Totals(double errorS, double flow) {}
