package waypost.ingest.solve;

import java.util.List;
import waypost.core.problem.Problem;
import waypost.core.problem.Sample;

/** Puts a corridor's fixed sensors into a problem. */
public final class FixedSensors {
    private FixedSensors() {}

    /** Before any noise is drawn, fixed and mobile sensors read the same speeds. */
    public static Problem.Builder add(Problem.Builder problem, List<Sample> days, int[] cells) {
        return problem.fixedCells(cells)
                .samples(days.stream()
                        .map(day -> new Sample(
                                day.trueTimeS(),
                                day.flow(),
                                day.mobileSpeedKmh(),
                                cells.length == 0 ? null : day.mobileSpeedKmh()))
                        .toList());
    }
}
