package waypost.ingest.corridor;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(description = "A ramp or a named place")
public record Place(
        @Schema(examples = "Sishipu") String name,
        @Schema(enumeration = {"exit", "entrance", "place"}) String kind,

        @Schema(description = "Its pile", examples = "K226+150")
        String pile,

        @Schema(description = "The cell that holds it, from 1", examples = "2")
        int cell,

        @Schema(description = "Along the road from the corridor's start", examples = "196")
        double distanceM,

        @Schema(description = "WGS84 degrees east", examples = "116.1895")
        double lon,

        @Schema(description = "WGS84 degrees north", examples = "32.6959")
        double lat) {}
