package waypost.ingest.field;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import waypost.ingest.road.Chainage;

/** What readings of whole stretches say about the cells that they cover. */
final class Stretches {
    private Stretches() {}

    /**
     * Each cell's value in a period: the mean of the stretches over it, by length. For any part that none covers,
     * {@code otherwise} holds the cells' values.
     */
    static double[] overCells(
            List<StationPeriods> stretches,
            ToDoubleFunction<StationPeriods> value,
            Chainage chainage,
            double[] otherwise) {
        double[] sums = new double[otherwise.length];
        double[] coveredMm = new double[otherwise.length];
        for (StationPeriods stretch : stretches) {
            double own = value.applyAsDouble(stretch);
            for (int cell = chainage.cellAt(stretch.distanceMm);
                    !Double.isNaN(own) && cell <= chainage.cellAt(stretch.endMm);
                    cell++) {
                long overlapMm = Math.max(
                        0,
                        Math.min(stretch.endMm, chainage.cellToMm(cell))
                                - Math.max(stretch.distanceMm, chainage.cellFromMm(cell)));
                sums[cell - 1] += own * (double) overlapMm;
                coveredMm[cell - 1] += (double) overlapMm;
            }
        }
        Arrays.setAll(sums, i -> {
            double restMm =
                    Math.max(0, (double) (chainage.cellToMm(i + 1) - chainage.cellFromMm(i + 1)) - coveredMm[i]);
            return restMm == 0 || Double.isNaN(otherwise[i])
                    ? sums[i] / coveredMm[i]
                    : (sums[i] + restMm * otherwise[i]) / (coveredMm[i] + restMm);
        });
        return sums;
    }
}
