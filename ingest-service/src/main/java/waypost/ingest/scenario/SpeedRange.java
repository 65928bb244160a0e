package waypost.ingest.scenario;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
        description = "Desired speeds in whole km/h, from 20 to 200, spread evenly",
        requiredProperties = {"min", "max"})
public record SpeedRange(
        @Schema(examples = "100") @Nullable Integer min,
        @Schema(examples = "120") @Nullable Integer max) {}
