package waypost.ingest.evaluation;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Arrays;
import java.util.stream.Stream;
import waypost.core.plan.EvenSpacing;
import waypost.core.plan.Routes;
import waypost.core.problem.Problem;
import waypost.core.score.Losses;
import waypost.core.score.Scorer;
import waypost.ingest.solve.Evaluation;
import waypost.ingest.solve.FixedSensors;
import waypost.ingest.solve.ProblemRole;
import waypost.ingest.solve.ProblemStore;
import waypost.ingest.solve.SolveEntity;
import waypost.ingest.solve.SolveSettings;

/** Scores a plan on the days that were held back, beside the baselines. The sensors' noise is always priced in. */
@ApplicationScoped
public class Evaluator {
    private final ProblemStore problems;

    Evaluator(ProblemStore problems) {
        this.problems = problems;
    }

    public Evaluation evaluate(SolveEntity solve, int[][] cells, int[][] parked) {
        Problem problem = problemOf(solve);
        int[] fixedCells = solve.setup.fixedSensorCells();
        var baselines = new Evaluation.Baselines(
                errorSPerPeriod(problem, EvenSpacing.cells(problem)),
                errorSPerPeriod(problem, parked),
                fixedCells.length == 0
                        ? null
                        : errorSPerPeriod(fixedAlone(problem, fixedCells), new int[problem.periodCount()][0]));
        return evaluate(solve, cells, baselines);
    }

    /** For another plan of a solve whose baselines are known. */
    public Evaluation evaluate(SolveEntity solve, int[][] cells, Evaluation.Baselines baselines) {
        Problem problem = problemOf(solve);
        SolveSettings settings = solve.setup.settings();
        boolean heldOut = !settings.testDays().isEmpty();
        int dayCount = problem.samples().size();
        double errorS = errorSPerPeriod(problem, cells);
        double tripTimeS = tripTimeS(problem);
        int moves = Routes.countMoves(cells);
        String summary = Summary.lead(settings.mobileSensors(), problem.fixedCells().length, tripTimeS, errorS)
                + Summary.days(heldOut, dayCount)
                + Summary.againstEvenSpacing(errorS, baselines.evenSpacing())
                + Summary.againstParked(errorS, baselines.bestFixed(), moves, heldOut, settings.flowWeight() > 0)
                + Summary.againstExisting(errorS, baselines.existingSensors());
        return new Evaluation(
                heldOut,
                dayCount,
                errorS,
                problem.failureChance() > 0 ? errorWithFailuresS(problem, cells) : null,
                tripTimeS,
                moves,
                baselines,
                Summary.advise(errorS, baselines, moves),
                summary);
    }

    private Problem problemOf(SolveEntity solve) {
        return problems.get(solve.id, ProblemRole.ofEvaluation(solve.setup.settings()));
    }

    private static double errorSPerPeriod(Problem problem, int[][] cells) {
        return new Losses(Scorer.of(problem)).errorWhileMovingS(cells) / problem.periodCount();
    }

    private static Double errorWithFailuresS(Problem problem, int[][] cells) {
        Scorer scorer = Scorer.of(problem);
        return (scorer.totals(cells).errorS() + new Losses(scorer).totalS(cells)) / problem.periodCount();
    }

    private static Problem fixedAlone(Problem problem, int[] fixedCells) {
        return FixedSensors.add(problem.toBuilder(), problem.samples(), fixedCells)
                .mobileSensors(0)
                .pinnedCells(new int[0])
                .build();
    }

    private static double tripTimeS(Problem problem) {
        return problem.samples().stream()
                .flatMap(sample -> Stream.of(sample.trueTimeS()))
                .mapToDouble(cellTimesS -> Arrays.stream(cellTimesS).sum())
                .average()
                .orElseThrow();
    }
}
