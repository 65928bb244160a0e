package waypost.ingest.readings;

/**
 * A station's values for one interval. NaN is no value.
 *
 * @param flow in the unit of its {@link Origin}
 * @param observedPct 0 for a value that its source imputed
 */
public record Reading(double speedKmh, double flow, double trueTimeS, double observedPct) {
    public static Reading of(double speedKmh, double flow) {
        return new Reading(speedKmh, flow, Double.NaN, Double.NaN);
    }
}
