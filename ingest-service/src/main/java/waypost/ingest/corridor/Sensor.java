package waypost.ingest.corridor;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A fixed sensor, at its point of the road")
public record Sensor(
        @Schema(examples = "F1") String name,

        @Schema(description = "Its pile", examples = "K226+150")
        String pile,

        @Schema(description = "The cell that holds it, from 1", examples = "2")
        int cell,

        @Schema(description = "Along the road from the corridor's start", examples = "196")
        double distanceM,

        @Schema(description = "WGS84 degrees east", examples = "116.1895")
        double lon,

        @Schema(description = "WGS84 degrees north", examples = "32.6959")
        double lat,

        @Schema(
                description =
                        "How far its own coordinates lie right of the road, or left if negative; null if it was given none",
                examples = "4.5")
        @Nullable
        Double offsetM,

        @Schema(description = "Why it may not belong where it is put") @Nullable
        String warning) {}
