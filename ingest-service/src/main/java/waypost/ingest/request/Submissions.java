package waypost.ingest.request;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import waypost.core.solve.SolverName;
import waypost.ingest.corridor.Sensor;
import waypost.ingest.corridor.Sites;
import waypost.ingest.dataset.DatasetEntity;
import waypost.ingest.dataset.ReadingStore;
import waypost.ingest.refusal.Fields;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.ingest.solve.ProblemStore;
import waypost.ingest.solve.Solve;
import waypost.ingest.solve.SolveEntity;
import waypost.ingest.solve.SolveSettings;
import waypost.ingest.solve.SolveStatus;

/** Stores a request as a queued solve, with its problems. */
@ApplicationScoped
public class Submissions {
    private static final int MOST_WAITING = 500;

    private final Sites sites;
    private final ReadingStore readings;
    private final ProblemStore problems;

    Submissions(Sites sites, ReadingStore readings, ProblemStore problems) {
        this.sites = sites;
        this.readings = readings;
        this.problems = problems;
    }

    @Transactional
    public Solve store(SolveRequest request) {
        if (request.datasetId == null) {
            throw Fields.missing("datasetId", "the id of a dataset");
        }
        DatasetEntity dataset = DatasetEntity.get(request.datasetId);
        return Solve.of(store(request, dataset, sites.listSensors(dataset.corridor)));
    }

    /** In the caller's transaction. */
    public SolveEntity store(SolveRequest request, DatasetEntity dataset, List<Sensor> fixedSensors) {
        if (SolveEntity.count("status", SolveStatus.QUEUED) >= MOST_WAITING) {
            throw Refusal.tooMany("The queue is at its limit of " + MOST_WAITING
                    + " waiting solves. Try again when some have ended, or cancel some.");
        }
        Question question =
                Question.of(request, dataset, fixedSensors, (first, last) -> readings.list(dataset.id, first, last));
        SolveEntity solve = SolveEntity.create(
                dataset, Fields.nameOr(request.name, nameOf(question.setup().settings())), question.setup());
        question.problems().forEach((role, problem) -> problems.store(solve.id, role, problem));
        return solve;
    }

    private static String nameOf(SolveSettings settings) {
        return Words.count(settings.mobileSensors(), "sensor") + ", " + settings.from() + "–" + settings.to()
                + (settings.solver() == SolverName.PAPER ? ", the paper's annealer" : "");
    }
}
