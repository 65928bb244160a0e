package waypost.ingest.readings;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "Where speeds come from, as counts of one station's intervals")
public record Sources(
        @Schema(description = "Measured", examples = "2030") long observed,

        @Schema(description = "Made up by the data's source", examples = "600")
        long imputed,

        @Schema(
                description = "Absent from the data, and so filled by Waypost where a solve needs them",
                examples = "10")
        long missing) {
    public static final Sources NONE = new Sources(0, 0, 0);

    public long total() {
        return observed + imputed + missing;
    }

    public Sources plus(Sources other) {
        return new Sources(observed + other.observed, imputed + other.imputed, missing + other.missing);
    }
}
