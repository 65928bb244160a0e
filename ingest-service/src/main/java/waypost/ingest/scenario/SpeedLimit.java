package waypost.ingest.scenario;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
        description = "Another speed limit between two piles",
        requiredProperties = {"from", "to", "speedKmh"})
public record SpeedLimit(
        @Schema(examples = "K230+000") @Nullable String from,
        @Schema(examples = "K231+500") @Nullable String to,
        @Schema(examples = "80") @Nullable Double speedKmh) {}
