package waypost.ingest.demo;

import jakarta.inject.Singleton;
import java.util.List;
import waypost.ingest.corridor.CorridorEntity;
import waypost.ingest.corridor.Sites;
import waypost.ingest.dataset.DatasetEntity;
import waypost.ingest.dataset.ReadingStore;
import waypost.ingest.imports.Importer;
import waypost.ingest.request.SolveRequest;
import waypost.ingest.request.Submissions;
import waypost.ingest.road.RoadChoice;
import waypost.ingest.traffic.Intake;

/** The paper's corridor, with its fixed sensors, a run of each of its two traffics, and a plan. */
@Singleton
final class PapersRoad {
    private static final int MOBILE_SENSORS = 4;
    /** This road flows so evenly that error alone would bunch the sensors in one section. */
    private static final double FLOW_WEIGHT = 0.5;

    private static final long STEPS = 200_000;

    private final Sites sites;
    private final ReadingStore readings;
    private final Submissions submissions;
    private final OwnSolves solves;

    PapersRoad(Sites sites, ReadingStore readings, Submissions submissions, OwnSolves solves) {
        this.sites = sites;
        this.readings = readings;
        this.submissions = submissions;
        this.solves = solves;
    }

    void load() {
        CorridorEntity corridor = Freeway.storeCorridor("He-huai-fu Freeway, towards Fuyang", 225_954_000, 247_213_000);
        sites.replaceSensors(corridor, Freeway.file("sensors.csv"), null, RoadChoice.UNSTATED);
        sites.replacePlaces(corridor, Freeway.file("places.csv"));
        storeDataset(corridor, "Free flow (simulated)", "free.csv.gz");

        var request = new SolveRequest();
        request.datasetId = storeDataset(corridor, "Congested (simulated)", "congested.csv.gz").id;
        request.mobileSensors = MOBILE_SENSORS;
        request.flowWeight = FLOW_WEIGHT;
        request.name = MOBILE_SENSORS + " sensors, weighing error and flow";
        solves.finish(submissions.store(request).id(), STEPS);
    }

    private DatasetEntity storeDataset(CorridorEntity corridor, String name, String fileName) {
        Intake intake = Freeway.intake(corridor);
        intake.collector().markSimulated();
        DatasetEntity dataset = readings.store(
                corridor,
                name,
                Importer.read(List.of(Freeway.file(fileName)), intake).readings());
        dataset.note = "One SUMO run of the paper's demand, with arbitrary clock times.";
        return dataset;
    }
}
