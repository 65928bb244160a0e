package waypost.ingest.simulation;

import io.quarkus.logging.Log;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import waypost.ingest.corridor.CorridorEntity;
import waypost.ingest.job.JobQueue;
import waypost.ingest.scenario.SimulationPreset;
import waypost.ingest.scenario.SimulationRequest;

@Path("/api/v1/corridors/{id}/simulations")
@Tag(name = "Simulations")
public class CorridorSimulationsResource {
    private final Simulations simulations;
    private final RunStates runs;
    private final JobQueue queue;

    CorridorSimulationsResource(Simulations simulations, RunStates runs, JobQueue queue) {
        this.simulations = simulations;
        this.runs = runs;
        this.queue = queue;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(202)
    @Operation(summary = "Simulate the corridor's traffic, to make a dataset")
    public Simulation createSimulation(@RestPath UUID id, SimulationRequest request) {
        Simulation simulation = simulations.store(id, Objects.requireNonNullElseGet(request, SimulationRequest::new));
        Log.infof("Simulation %s: queued", simulation.id());
        for (UUID runId : simulations.listRunIds(simulation.id())) {
            // While the broker is away, the watchdog takes over.
            if (!queue.publish(runs, runId)) {
                break;
            }
        }
        return simulation;
    }

    @GET
    @Transactional
    @Operation(summary = "List a corridor's simulations, newest first")
    public List<Simulation> listSimulations(@RestPath UUID id) {
        return SimulationEntity.<SimulationEntity>list("corridor = ?1 order by createdAt desc", CorridorEntity.get(id))
                .stream()
                .map(Simulation::of)
                .toList();
    }

    @GET
    @Path("presets")
    @Transactional
    @Operation(summary = "List settings to start from: the paper's case, free and congested")
    public List<SimulationPreset> listSimulationPresets(@RestPath UUID id) {
        return SimulationPreset.listFor(CorridorEntity.get(id).chainage());
    }
}
