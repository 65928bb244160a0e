package waypost.core.score;

import waypost.core.problem.Problem;

/** The spans that scale error and flow into one objective, equations (24) to (26). They depend on no search. */
public record Ranges(double errorMinS, double errorMaxS, double flowMin, double flowMax) {
    private static final double ROUNDING = 1e-9;

    /** Without fixed sensors this visits every pair of cells in every period and sample. */
    public static Ranges of(Problem problem) {
        Scorer scorer = Scorer.of(problem).asInPaper();
        PeriodRanges periods = problem.hasFixedSensors()
                ? FusedRanges.compute(new FusedSections(scorer), 1, () -> false)
                : ChainRanges.compute(new ChainErrors(scorer), 1, () -> false, (period, cell, errorsS) -> {});
        return periods.total();
    }

    public double objective(Totals totals, double flowWeight) {
        // Adding 0 turns a negative zero into a plain one.
        return (totals.errorS() - errorMinS) * errorScale()
                - flowWeight * (totals.flow() - flowMin) * flowScale()
                + 0.0;
    }

    /** What a second of error adds to the objective; 0 when the range is empty. */
    public double errorScale() {
        return scale(errorMinS, errorMaxS);
    }

    /** What a vehicle takes off the objective at flow weight 1; 0 when the range is empty. */
    public double flowScale() {
        return scale(flowMin, flowMax);
    }

    Ranges plus(Ranges other) {
        return new Ranges(
                errorMinS + other.errorMinS,
                errorMaxS + other.errorMaxS,
                flowMin + other.flowMin,
                flowMax + other.flowMax);
    }

    Ranges times(double factor) {
        return new Ranges(factor * errorMinS, factor * errorMaxS, factor * flowMin, factor * flowMax);
    }

    private static double scale(double low, double high) {
        return high - low > ROUNDING * Math.max(1, Math.abs(high)) ? 1 / (high - low) : 0;
    }
}
