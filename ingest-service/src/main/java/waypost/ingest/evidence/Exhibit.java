package waypost.ingest.evidence;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import waypost.core.plan.EvenSpacing;
import waypost.core.problem.Problem;
import waypost.ingest.corridor.Sensor;
import waypost.ingest.dataset.DatasetEntity;
import waypost.ingest.solve.Setup;

/** The days that a plan is judged on. {@code days} names the problem's samples, or is empty for undated data. */
record Exhibit(DatasetEntity dataset, Setup setup, Problem problem, List<String> days, boolean heldOut) {

    Evidence judge(int[][] cells, List<Sensor> fixedSensors) {
        var plan = new Breakdown(problem, cells);
        var even = new Breakdown(problem, EvenSpacing.cells(problem));
        List<Evidence.DayError> byDay = IntStream.range(0, plan.errorSByDay.length)
                .mapToObj(i -> new Evidence.DayError(
                        days.isEmpty() ? null : days.get(i), plan.errorSByDay[i], even.errorSByDay[i]))
                .toList();
        Optional<Double> halfWidthS = MeanInterval.halfWidth(plan.errorSByDay);
        return new Evidence(
                dataset.id,
                dataset.name,
                heldOut,
                plan.errorSPerPeriod(),
                halfWidthS
                        .map(half -> Math.max(0, plan.errorSPerPeriod() - half))
                        .orElse(null),
                halfWidthS.map(half -> plan.errorSPerPeriod() + half).orElse(null),
                even.errorSPerPeriod(),
                byDay,
                Collections.max(byDay, Comparator.comparingDouble(Evidence.DayError::errorSPerPeriod)),
                plan.trip(),
                plan.bands.list(),
                plan.errorSByPeriod,
                plan.errorSByCell,
                Outages.list(problem, cells, fixedSensors),
                setup.truth(),
                setup.truthShares(),
                setup.warnings());
    }
}
