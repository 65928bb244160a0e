package waypost.paper;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import waypost.core.problem.Problem;
import waypost.core.score.Ranges;
import waypost.core.score.Scorer;
import waypost.core.score.Totals;

/** Scores plans, and remembers every score that a figure has asked for. */
final class Scores {
    /**
     * @param errorS per period
     * @param flowVph summed over the sensors, or in M2 over the sections
     * @param objective on the ranges of as many {@link Sensors#MOBILE} ones, so that kinds of sensor can be compared
     */
    record Score(double errorS, double flowVph, double objective) {}

    private record Key(Case point, Way way) {}

    /** A problem that plans are judged on. Ways that differ only in their solver share one. */
    private record Judge(Case point, boolean fresh) {}

    private final Problems problems;
    private final Plans plans;
    private final Map<Key, Score> scores = new ConcurrentHashMap<>();
    private final Map<Judge, Ranges> ranges = new ConcurrentHashMap<>();

    Scores(Problems problems, Plans plans) {
        this.problems = problems;
        this.plans = plans;
    }

    Score get(Case point, Way way) {
        int[][] cells = plans.cells(point, way);
        boolean fresh = way == Way.FRESH;
        Totals totals = Scorer.of(problem(new Judge(point, fresh))).totals(cells);
        Ranges scale = ranges.computeIfAbsent(
                new Judge(point.withSensors(Sensors.MOBILE), fresh), judge -> Ranges.of(problem(judge)));
        var score = new Score(
                totals.errorS() / cells.length,
                totals.flow() / cells.length * 60 / point.periodMinutes(),
                scale.objective(totals, 1));
        scores.put(new Key(point, way), score);
        return score;
    }

    String toCsv() {
        return scores.entrySet().stream()
                .map(entry -> String.format(
                        Locale.ROOT,
                        "%s,%s,%.2f,%.0f,%.4f\n",
                        entry.getKey().point.join(","),
                        entry.getKey().way,
                        entry.getValue().errorS,
                        entry.getValue().flowVph,
                        entry.getValue().objective))
                .sorted()
                .collect(Collectors.joining(
                        "", "traffic,period_min,model,sensors,count,noise_seed,way,error_s,flow_vph,objective\n", ""));
    }

    private Problem problem(Judge judge) {
        return judge.fresh ? problems.fresh(judge.point) : problems.fitted(judge.point);
    }
}
