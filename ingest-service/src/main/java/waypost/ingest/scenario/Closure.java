package waypost.ingest.scenario;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
        description = "A work zone or an incident, in every run",
        requiredProperties = {"from", "to", "fromTime", "toTime"})
public record Closure(
        @Schema(examples = "K240+000") @Nullable String from,
        @Schema(examples = "K240+400") @Nullable String to,

        @Schema(description = "A time of day; a run starts at 00:00", examples = "01:00") @Nullable
        String fromTime,

        @Schema(examples = "01:45") @Nullable String toTime,

        @Schema(description = "Counted from the left, and 1 if left out. One lane must stay open", examples = "1")
        @Nullable
        Integer lanesClosed,

        @Schema(description = "A lower speed limit while it lasts", nullable = true, examples = "60") @Nullable
        Double speedKmh) {}
