package waypost.ingest.study;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import waypost.core.plan.Plan;
import waypost.core.problem.Problem;
import waypost.core.problem.Siting;
import waypost.core.score.Losses;
import waypost.core.score.Scorer;
import waypost.ingest.corridor.CorridorEntity;
import waypost.ingest.refusal.Fields;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.ingest.request.Submissions;
import waypost.ingest.solve.Evaluation;
import waypost.ingest.solve.ProblemRole;
import waypost.ingest.solve.ProblemStore;
import waypost.ingest.solve.SolveEntity;
import waypost.ingest.solve.SolveSettings;
import waypost.ingest.solve.SolveStatus;

/** Stores studies, and reads their results from their solves. */
@ApplicationScoped
@Transactional
public class Studies {
    /** Cells times periods times days, over all solves: they are derived while the planner waits. */
    private static final long MOST_VALUES = 40_000_000;

    private final Submissions submissions;
    private final ProblemStore problems;

    Studies(Submissions submissions, ProblemStore problems) {
        this.submissions = submissions;
        this.problems = problems;
    }

    /** Stores all of its solves, or none. */
    public Study create(StudyRequest request) {
        if (request.solveId == null) {
            throw Fields.missing("solveId", "the id of the solve to start from");
        }
        SolveEntity from = SolveEntity.get(request.solveId);
        if (request.kind == null) {
            throw Fields.missing("kind", "one of: " + Fields.names(List.of(StudyKind.values())));
        }
        int room = new Siting(problems.get(from.id, ProblemRole.GIVEN)).countRoom();
        List<Design.Run> runs = Design.list(request.kind, request, from, room);
        checkSize(from, runs.size());
        var study = new StudyEntity();
        study.id = UUID.randomUUID();
        study.dataset = from.dataset;
        study.fromSolveId = from.id;
        study.kind = request.kind;
        study.mobilePrice = request.kind == StudyKind.PERMANENT ? request.mobilePrice : null;
        study.permanentPrice = request.kind == StudyKind.PERMANENT ? request.permanentPrice : null;
        study.members = List.of();
        study.createdAt = Instant.now();
        study.persistAndFlush();
        List<StudyEntity.Member> members = new ArrayList<>();
        for (Design.Run run : runs) {
            run.request().name = run.name();
            SolveEntity solve = submissions.store(run.request(), from.dataset, from.setup.fixedSensors());
            solve.studyId = study.id;
            members.add(new StudyEntity.Member(solve.id, run.value(), run.permanent()));
        }
        study.members = members;
        return describe(study, null);
    }

    Study get(UUID id, @Nullable Double targetErrorSPerPeriod) {
        return describe(StudyEntity.get(id), targetErrorSPerPeriod);
    }

    List<Study> list(UUID corridorId) {
        return StudyEntity.<StudyEntity>list(
                        "dataset.corridor = ?1 order by createdAt desc", CorridorEntity.get(corridorId))
                .stream()
                .map(study -> describe(study, null))
                .toList();
    }

    void delete(UUID id) {
        StudyEntity.get(id).delete();
    }

    private Study describe(StudyEntity study, @Nullable Double targetErrorSPerPeriod) {
        Map<UUID, SolveEntity> solveById = SolveEntity.<SolveEntity>list("studyId", study.id).stream()
                .collect(Collectors.toMap(solve -> solve.id, solve -> solve));
        Optional<SolveEntity> shortest = study.members.stream()
                .map(member -> solveById.get(member.solveId()))
                .filter(Objects::nonNull)
                .findFirst();
        // A planner may have deleted one of the solves.
        List<Point> points = study.members.stream()
                .flatMap(member -> Stream.ofNullable(solveById.get(member.solveId()))
                        .map(solve -> point(study, member, solve, shortest.orElseThrow())))
                .toList();
        List<Point> results =
                points.stream().filter(point -> point.errorSPerPeriod() != null).toList();
        SolveStatus status = statusOf(points);
        // Part of a curve bends at another place than the whole.
        boolean telling = status == SolveStatus.DONE && results.size() > 1;
        boolean counts = study.kind == StudyKind.SENSORS || study.kind == StudyKind.PERMANENT;
        return new Study(
                study.id,
                study.kind,
                study.dataset.corridor.id,
                study.dataset.id,
                study.dataset.name,
                study.fromSolveId,
                study.createdAt,
                status,
                shortest.filter(solve -> !solve.setup.settings().testDays().isEmpty())
                        .isPresent(),
                points,
                telling && study.kind == StudyKind.SENSORS ? count(Findings.knee(results)) : null,
                counts && targetErrorSPerPeriod != null ? count(Findings.fewest(results, targetErrorSPerPeriod)) : null,
                telling ? Findings.describe(study.kind, results) : null);
    }

    private Point point(StudyEntity study, StudyEntity.Member member, SolveEntity solve, SolveEntity shortest) {
        Double price = member.permanent() ? study.permanentPrice : study.mobilePrice;
        Double cost = price == null ? null : price * member.value();
        Evaluation result = solve.evaluation;
        if (result == null) {
            return new Point(solve.id, solve.status, member.value(), member.permanent(), null, null, null, null, cost);
        }
        Plan plan = solve.getPlanOrRefuse();
        boolean periods = study.kind == StudyKind.PERIOD;
        return new Point(
                solve.id,
                solve.status,
                member.value(),
                member.permanent(),
                periods ? errorSOn(shortest, solve) : result.errorSPerPeriod(),
                periods ? null : result.baselines().bestFixed(),
                periods ? null : result.baselines().evenSpacing(),
                solve.setup.hasFlow() ? plan.flow() / plan.cells().length : null,
                cost);
    }

    /** A long period's own field is smoother, which would flatter its plan. */
    private double errorSOn(SolveEntity shortest, SolveEntity solve) {
        Problem problem = problems.get(shortest.id, ProblemRole.ofEvaluation(shortest.setup.settings()));
        int[][] own = solve.getPlanOrRefuse().cells();
        int[][] cells = new int[problem.periodCount()][];
        Arrays.setAll(
                cells,
                p -> own[
                        Math.min(
                                own.length - 1,
                                p
                                        * shortest.setup.settings().periodMinutes()
                                        / solve.setup.settings().periodMinutes())]);
        return new Losses(Scorer.of(problem)).errorWhileMovingS(cells) / cells.length;
    }

    private static SolveStatus statusOf(List<Point> points) {
        Set<SolveStatus> all = points.stream().map(Point::status).collect(Collectors.toSet());
        if (all.contains(SolveStatus.RUNNING) || all.contains(SolveStatus.QUEUED)) {
            return all.equals(Set.of(SolveStatus.QUEUED)) ? SolveStatus.QUEUED : SolveStatus.RUNNING;
        }
        return Stream.of(SolveStatus.CANCELLED, SolveStatus.FAILED)
                .filter(all::contains)
                .findFirst()
                .orElse(SolveStatus.DONE);
    }

    private static @Nullable Integer count(Optional<Point> point) {
        return point.map(found -> (int) found.value()).orElse(null);
    }

    private static void checkSize(SolveEntity from, int solves) {
        SolveSettings settings = from.setup.settings();
        long days = Math.max(1, settings.fitDays().size() + settings.testDays().size());
        if (solves
                        * days
                        * from.setup.periods().size()
                        * from.corridor().chainage().cellCount()
                > MOST_VALUES) {
            throw Refusal.invalid(
                    "values",
                    Words.count(solves, "solve") + " of this size are over a study's limit of "
                            + Words.whole(MOST_VALUES)
                            + " cells times periods times days. Give fewer values, or start from a plan with fewer days.");
        }
    }
}
