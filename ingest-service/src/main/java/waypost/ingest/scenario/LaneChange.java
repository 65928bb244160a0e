package waypost.ingest.scenario;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
        description = "Another number of lanes between two piles. Lanes come and go on the left",
        requiredProperties = {"from", "to", "lanes"})
public record LaneChange(
        @Schema(examples = "K230+000") @Nullable String from,
        @Schema(examples = "K231+500") @Nullable String to,
        @Schema(examples = "1") @Nullable Integer lanes) {}
