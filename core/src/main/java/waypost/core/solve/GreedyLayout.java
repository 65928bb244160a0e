package waypost.core.solve;

import java.util.Arrays;
import java.util.Optional;

/**
 * Parks one sensor after another where it helps most. It ignores the deadline: a search that ended at once would
 * otherwise offer even spacing as the best parked layout, and so overstate what moving gains.
 */
final class GreedyLayout {
    /** Sensors times cells, periods and samples: a fraction of a second's work. */
    private static final long MOST_TRIALS = 20_000_000;

    private GreedyLayout() {}

    /** Empty where even this would take too long, or where the first sensors leave no room for the last. */
    static Optional<int[]> find(Model model) {
        Space space = Space.of(model.problem());
        if (model.ranges().isEstimated()
                || (long) space.sensors * space.cells * space.periods * space.samples > MOST_TRIALS) {
            return Optional.empty();
        }
        Costs parkedCosts = model.over(Space.parked(model.problem()), model.costs());
        int[] row = Arrays.copyOf(space.pins, space.sensors);
        float[] costs = new float[space.cells];
        for (int count = space.pins.length; count < row.length; count++) {
            parkedCosts.fillInsertions(0, row, count, 0, space.cells - 1, costs);
            int best = -1;
            for (int cell : space.open) {
                if (space.fits(row, count, cell) && (best < 0 || costs[cell] < costs[best])) {
                    best = cell;
                }
            }
            if (best < 0) {
                return Optional.empty();
            }
            Rows.insert(row, count, best);
        }
        return Optional.of(row);
    }
}
