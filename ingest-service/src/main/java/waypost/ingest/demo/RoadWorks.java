package waypost.ingest.demo;

import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.UUID;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import waypost.core.file.ProblemFile;
import waypost.core.problem.Sample;
import waypost.ingest.corridor.CorridorEntity;
import waypost.ingest.corridor.Sites;
import waypost.ingest.dataset.DatasetEntity;
import waypost.ingest.dataset.ReadingStore;
import waypost.ingest.request.SolveRequest;
import waypost.ingest.request.Submissions;
import waypost.ingest.scenario.RunDays;
import waypost.ingest.study.Studies;
import waypost.ingest.study.StudyKind;
import waypost.ingest.study.StudyRequest;
import waypost.job.run.CellReadings;

/**
 * A bottleneck whose queue grows and clears, where placement matters, with a plan and a study. {@code benchmarks/demo}
 * simulates its days from {@code road-works.json}, which has the same ends, and saves them as a problem file with a report.
 */
@Singleton
final class RoadWorks {
    private static final String DAYS = "road-works-days.json.gz";
    private static final int MOBILE_SENSORS = 4;
    /** Stated, since checking for the best cost in every solve would slow the first start. */
    private static final double MOVE_COST_S = 5;

    private static final List<Double> STUDIED_SENSORS = List.of(1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 8.0);
    private static final long STEPS = 100_000;

    record Report(String sumoVersion, List<String> warnings) {}

    private final Sites sites;
    private final ReadingStore readings;
    private final Submissions submissions;
    private final Studies studies;
    private final OwnSolves solves;

    RoadWorks(Sites sites, ReadingStore readings, Submissions submissions, Studies studies, OwnSolves solves) {
        this.sites = sites;
        this.readings = readings;
        this.submissions = submissions;
        this.studies = studies;
        this.solves = solves;
    }

    void load() {
        CorridorEntity corridor = Freeway.storeCorridor("A queue at road works (simulated)", 236_000_000, 243_000_000);
        sites.replacePlaces(corridor, Freeway.file("road-works-places.csv"));

        var request = new SolveRequest();
        request.datasetId = storeDataset(corridor).id;
        request.mobileSensors = MOBILE_SENSORS;
        // A queue grows against the traffic, so a sensor must be free to go back.
        request.minStep = null;
        request.moveCostS = MOVE_COST_S;
        request.name = MOBILE_SENSORS + " sensors through a rush hour";
        UUID solveId = submissions.store(request).id();
        solves.finish(solveId, STEPS);

        var study = new StudyRequest();
        study.solveId = solveId;
        study.kind = StudyKind.SENSORS;
        study.values = STUDIED_SENSORS;
        studies.create(study).points().forEach(point -> solves.finish(point.solveId(), STEPS));
    }

    private DatasetEntity storeDataset(CorridorEntity corridor) {
        var days = new RunDays(Freeway.intake(corridor));
        List<Sample> runs = readRuns();
        for (int i = 0; i < runs.size(); i++) {
            Sample run = runs.get(i);
            days.add(
                    i + 1,
                    new CellReadings(toInts(run.flow()), toFloats(run.mobileSpeedKmh()), toFloats(run.trueTimeS())));
        }
        DatasetEntity dataset = readings.store(corridor, "Rush hours", days.finish());
        Report report = readReport();
        dataset.note = runs.size() + " runs of Eclipse SUMO " + report.sumoVersion
                + ", with arbitrary dates and clock times. The real road has no such works.";
        dataset.warnings = Stream.concat(report.warnings.stream(), dataset.warnings.stream())
                .toList();
        return dataset;
    }

    private static Report readReport() {
        try (InputStream in = Freeway.open("road-works-report.json")) {
            return new ObjectMapper().readValue(in, Report.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Sample> readRuns() {
        try (InputStream in = Freeway.open(DAYS)) {
            return ProblemFile.read(in, DAYS).samples();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int[][] toInts(double[][] values) {
        return Stream.of(values)
                .map(row -> DoubleStream.of(row)
                        .mapToInt(value -> (int) Math.round(value))
                        .toArray())
                .toArray(int[][]::new);
    }

    private static float[][] toFloats(double[][] values) {
        float[][] floats = new float[values.length][values[0].length];
        for (int row = 0; row < values.length; row++) {
            for (int column = 0; column < floats[row].length; column++) {
                floats[row][column] = (float) values[row][column];
            }
        }
        return floats;
    }
}
