package waypost.ingest.simulation;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A setting says so, since simulators may start only when a run waits. */
@Schema(description = "Whether traffic can be simulated here")
public record Simulator(
        boolean available,

        @Schema(description = "What is missing and how to get it; null when available") @Nullable
        String reason) {

    static Simulator of(boolean available) {
        return new Simulator(
                available,
                available
                        ? null
                        : "Simulating needs Eclipse SUMO, and this Waypost runs without it. Install Debian's package"
                                + " sumo and start Waypost again, or have its simulator deployed.");
    }
}
