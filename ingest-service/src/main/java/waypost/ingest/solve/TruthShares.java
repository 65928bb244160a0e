package waypost.ingest.solve;

import waypost.ingest.readings.Sources;

/**
 * How much of the "truth" is no measurement.
 *
 * @param imputed the share of the readings that their source made up
 * @param filled the share that were missing, and that Waypost filled
 * @param interpolated the share of the cells that no station measures
 */
public record TruthShares(double imputed, double filled, double interpolated) {
    public static TruthShares of(Sources sources, double interpolated) {
        double total = (double) Math.max(1, sources.total());
        return new TruthShares(sources.imputed() / total, sources.missing() / total, interpolated);
    }
}
