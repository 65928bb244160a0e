package waypost.ingest.demo;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import waypost.core.solve.SolveMonitor;
import waypost.core.solve.SolveOptions;
import waypost.core.solve.Solvers;
import waypost.ingest.corridor.CorridorEntity;
import waypost.ingest.corridor.NewCorridor;
import waypost.ingest.corridor.Sites;
import waypost.ingest.dataset.DatasetEntity;
import waypost.ingest.dataset.ReadingStore;
import waypost.ingest.imports.Importer;
import waypost.ingest.job.JobStates;
import waypost.ingest.request.SolveRequest;
import waypost.ingest.request.Submissions;
import waypost.ingest.road.Chainage;
import waypost.ingest.road.RoadChoice;
import waypost.ingest.road.Unit;
import waypost.ingest.solve.ProblemRole;
import waypost.ingest.solve.ProblemStore;
import waypost.ingest.solve.Solve;
import waypost.ingest.survey.Survey;
import waypost.ingest.table.Upload;
import waypost.ingest.traffic.Answers;
import waypost.ingest.traffic.Intake;

/** Loads the paper's corridor into a new database, once, so that the first screen is never empty. */
@ApplicationScoped
class Demo {
    private static final String CORRIDOR_NOTE =
            "The line follows OpenStreetMap's bridges on the S12 (© OpenStreetMap contributors, ODbL). "
                    + "The piles are approximate, and may be off by a kilometre or two along the road.";
    private static final String DATA_NOTE =
            "Simulated: one SUMO run of the paper's demand, with arbitrary clock times.";
    private static final int MOBILE_SENSORS = 4;
    /** This road flows so evenly that error alone would bunch the sensors in one section. */
    private static final double FLOW_WEIGHT = 0.5;

    private static final double SEARCH_S = 1.5;

    private final Sites sites;
    private final ReadingStore readings;
    private final Submissions submissions;
    private final ProblemStore problems;
    private final JobStates states;

    Demo(Sites sites, ReadingStore readings, Submissions submissions, ProblemStore problems, JobStates states) {
        this.sites = sites;
        this.readings = readings;
        this.submissions = submissions;
        this.problems = problems;
        this.states = states;
    }

    /** All in one transaction: the demo is whole or absent, and a second replica waits and then finds the step taken. */
    @Transactional
    void loadOnce(
            @Observes StartupEvent start,
            @ConfigProperty(name = "waypost.demo") boolean wanted,
            EntityManager database) {
        if (wanted
                && database.createNativeQuery("insert into setup_step values ('demo') on conflict do nothing")
                                .executeUpdate()
                        == 1) {
            CorridorEntity corridor = storeCorridor();
            storeDataset(corridor, "Free flow (simulated)", "free.csv.gz");
            solve(storeDataset(corridor, "Congested (simulated)", "congested.csv.gz"));
        }
    }

    private CorridorEntity storeCorridor() {
        var chainage = new Chainage(225_954_000, 247_213_000, 100_000, Unit.KM);
        Survey survey = Survey.ofMarkers(chainage, file("markers.csv"), ZoneId.of("Asia/Shanghai"));
        CorridorEntity corridor = new NewCorridor("He-huai-fu Freeway, towards Fuyang", survey).store();
        corridor.note = CORRIDOR_NOTE;
        CorridorEntity.flush();
        sites.replaceSensors(corridor, file("sensors.csv"), null, RoadChoice.UNSTATED);
        sites.replacePlaces(corridor, file("places.csv"));
        return corridor;
    }

    private DatasetEntity storeDataset(CorridorEntity corridor, String name, String fileName) {
        DatasetEntity dataset = readings.store(
                corridor,
                name,
                Importer.read(
                                List.of(file(fileName)),
                                new Intake(corridor.chainage(), corridor.line(), corridor.zone(), Answers.NONE))
                        .readings());
        dataset.note = DATA_NOTE;
        return dataset;
    }

    /** Solved here and not by a worker, since no worker may be up before this service is ready. */
    private void solve(DatasetEntity dataset) {
        var request = new SolveRequest();
        request.datasetId = dataset.id;
        request.mobileSensors = MOBILE_SENSORS;
        request.flowWeight = FLOW_WEIGHT;
        request.name = MOBILE_SENSORS + " sensors, weighing error and flow";
        request.seconds = SEARCH_S;
        Solve solve = submissions.store(request);
        var options = new SolveOptions(
                solve.settings().solver(), SEARCH_S, solve.settings().seed(), 1);
        states.finish(
                solve.id(),
                Solvers.solveWithParked(problems.get(solve.id(), ProblemRole.GIVEN), options, SolveMonitor.NONE),
                false);
    }

    private static Upload file(String name) {
        return new Upload("file", name, () -> Objects.requireNonNull(Demo.class.getResourceAsStream("/demo/" + name)));
    }
}
