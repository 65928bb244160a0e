package waypost.ingest.scenario;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
        description = "A ramp of one lane, on the right",
        requiredProperties = {"kind", "pile", "volumeVph"})
public record Ramp(
        @Nullable RampKind kind,
        @Schema(examples = "K234+240") @Nullable String pile,

        @Schema(
                description = "Vehicles per hour, up to 2,500: a figure for each hour, or one for all",
                examples = "[189, 199]")
        @Nullable
        List<Double> volumeVph,

        @Schema(description = "The first hour's if left out", examples = "157") @Nullable
        Double warmUpVph) {}
