package waypost.ingest.simulation;

import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Path("/api/v1/simulations/{id}")
@Tag(name = "Simulations")
@Transactional
public class SimulationResource {
    private final Simulations simulations;

    SimulationResource(Simulations simulations) {
        this.simulations = simulations;
    }

    @GET
    @Operation(summary = "Get a simulation, with its progress")
    public Simulation getSimulation(@RestPath UUID id) {
        return Simulation.of(SimulationEntity.get(id, LockModeType.NONE));
    }

    @POST
    @Path("cancel")
    @Operation(summary = "Stop a simulation, and keep its finished runs as a dataset")
    public Simulation cancelSimulation(@RestPath UUID id) {
        return simulations.cancel(id);
    }

    @DELETE
    @Operation(summary = "Stop and delete a simulation; its dataset stays")
    public void deleteSimulation(@RestPath UUID id) {
        SimulationEntity.get(id, LockModeType.PESSIMISTIC_WRITE).delete();
    }
}
