package waypost.ingest.simulation;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1/simulator")
@Tag(name = "Simulations")
public class SimulatorResource {
    private final Simulations simulations;

    SimulatorResource(Simulations simulations) {
        this.simulations = simulations;
    }

    @GET
    @Operation(summary = "Tell whether traffic can be simulated, and if not, what is missing")
    public Simulator getSimulator() {
        return simulations.simulator();
    }
}
