package waypost.ingest.simulation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import waypost.ingest.corridor.CorridorEntity;
import waypost.ingest.refusal.Fields;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.ingest.scenario.Scenarios;
import waypost.ingest.scenario.SimulationRequest;
import waypost.ingest.scenario.SimulationSettings;
import waypost.ingest.solve.SolveStatus;

/** Stores a request as a simulation with its queued runs, and cancels one. */
@ApplicationScoped
class Simulations {
    private static final int MOST_WAITING_RUNS = 200;

    private final Simulator simulator;
    private final Endings endings;

    Simulations(@ConfigProperty(name = "waypost.can-simulate") boolean available, Endings endings) {
        this.simulator = Simulator.of(available);
        this.endings = endings;
    }

    Simulator simulator() {
        return simulator;
    }

    @Transactional
    Simulation store(UUID corridorId, SimulationRequest request) {
        CorridorEntity corridor = CorridorEntity.get(corridorId);
        SimulationSettings settings = SimulationSettings.of(request, corridor.chainage());
        Scenarios.check(settings, corridor.chainage());
        requireRoomFor(settings.runs());
        var simulation = new SimulationEntity();
        simulation.id = UUID.randomUUID();
        simulation.corridor = corridor;
        simulation.name = Fields.nameOr(request.name, nameOf(settings));
        simulation.settings = settings;
        simulation.status = SolveStatus.QUEUED;
        simulation.createdAt = Instant.now();
        simulation.persist();
        List<Integer> seeds = settings.runSeeds();
        for (int i = 0; i < seeds.size(); i++) {
            RunEntity.create(simulation, i + 1, seeds.get(i));
        }
        return Simulation.of(simulation);
    }

    @Transactional
    List<UUID> listRunIds(UUID simulationId) {
        return RunEntity.find("select id from RunEntity where simulation.id = ?1 order by number", simulationId)
                .project(UUID.class)
                .list();
    }

    @Transactional
    Simulation cancel(UUID id) {
        SimulationEntity simulation = SimulationEntity.get(id, LockModeType.PESSIMISTIC_WRITE);
        if (!simulation.status.hasEnded()) {
            endings.keepFinishedRuns(simulation, SolveStatus.CANCELLED);
        }
        return Simulation.of(simulation);
    }

    private void requireRoomFor(int runs) {
        if (simulator.reason() != null) {
            throw Refusal.conflict(simulator.reason());
        }
        if (RunEntity.count("status", SolveStatus.QUEUED) + runs > MOST_WAITING_RUNS) {
            throw Refusal.tooMany("The queue would pass its limit of " + MOST_WAITING_RUNS
                    + " waiting runs. Try again when some have ended, or cancel a simulation.");
        }
    }

    private static String nameOf(SimulationSettings settings) {
        double peakVph = Collections.max(settings.demandVph());
        return Words.count(settings.lanes(), "lane") + ", up to " + Words.whole(peakVph)
                + " vehicles an hour (simulated)";
    }
}
