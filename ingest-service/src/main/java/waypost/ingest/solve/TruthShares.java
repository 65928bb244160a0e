package waypost.ingest.solve;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import waypost.ingest.readings.Sources;

@Schema(description = "How much of the \"truth\" is no measurement")
public record TruthShares(
        @Schema(description = "The share of the readings that their source made up")
        double imputed,

        @Schema(description = "The share that were missing, and that Waypost filled")
        double filled,

        @Schema(description = "The share of the cells that no station measures")
        double interpolated) {
    public static TruthShares of(Sources sources, double interpolated) {
        double total = (double) Math.max(1, sources.total());
        return new TruthShares(sources.imputed() / total, sources.missing() / total, interpolated);
    }
}
