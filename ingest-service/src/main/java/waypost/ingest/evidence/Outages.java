package waypost.ingest.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import waypost.core.problem.Problem;
import waypost.core.score.Losses;
import waypost.core.score.Scorer;
import waypost.ingest.corridor.Sensor;
import waypost.ingest.solve.FixedSensors;

/** A plan's error when one sensor is dead throughout, and the rest keep their places. */
final class Outages {
    /** Sensors squared, times periods and days: some seconds' work. */
    private static final long MOST_SECTIONS = 30_000_000;

    private Outages() {}

    /** None where there are too many sensors to try each. */
    static List<Evidence.Outage> list(Problem problem, int[][] cells, List<Sensor> fixedSensors) {
        int mobile = cells[0].length;
        int[] fixed = problem.fixedCells();
        long all = (long) mobile + fixed.length;
        long tables = (long) fixed.length * problem.cellCount() / 20;
        if ((all * all + tables) * problem.periodCount() * problem.samples().size() > MOST_SECTIONS) {
            return List.of();
        }
        List<Evidence.Outage> outages = new ArrayList<>();
        Scorer scorer = Scorer.of(problem);
        for (int sensor = 0; sensor < mobile; sensor++) {
            int dead = sensor;
            int[][] rest = Stream.of(cells).map(row -> without(row, dead)).toArray(int[][]::new);
            outages.add(new Evidence.Outage("Sensor " + (dead + 1), false, all == 1 ? null : errorS(scorer, rest)));
        }
        for (Sensor sensor : fixedSensors) {
            int dead = Arrays.binarySearch(fixed, sensor.cell());
            if (dead >= 0) {
                // Its two sections become one; and without the last, the mobile sensors cut the road.
                Problem rest = FixedSensors.add(problem.toBuilder(), problem.samples(), without(fixed, dead))
                        .build();
                outages.add(new Evidence.Outage(sensor.name(), true, errorS(Scorer.of(rest), cells)));
            }
        }
        outages.sort(Comparator.comparing(
                Evidence.Outage::errorSPerPeriod, Comparator.nullsFirst(Comparator.reverseOrder())));
        return outages;
    }

    private static double errorS(Scorer scorer, int[][] cells) {
        return new Losses(scorer).errorWhileMovingS(cells) / cells.length;
    }

    private static int[] without(int[] values, int index) {
        return IntStream.range(0, values.length)
                .filter(i -> i != index)
                .map(i -> values[i])
                .toArray();
    }
}
