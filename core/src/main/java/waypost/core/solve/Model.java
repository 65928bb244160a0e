package waypost.core.solve;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import waypost.core.problem.Problem;
import waypost.core.score.PeriodRanges;
import waypost.core.score.Scorer;

/** A problem made ready for searching: its ranges and tables, built once and shared by every search. */
interface Model {
    /** The most for one table. A heap of 1 GB allows it, so a larger heap changes no plan. */
    long TABLE_BYTES = Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 3);

    /** If {@code stop} cuts the ranges short, they are estimated, and only the exact costs and the start serve. */
    static Model of(Scorer scorer, int threads, long tableBytes, BooleanSupplier stop) {
        return scorer.problem().hasFixedSensors()
                ? new FusedModel(scorer, threads, tableBytes, stop)
                : new ChainModel(scorer, threads, tableBytes, stop);
    }

    Problem problem();

    PeriodRanges ranges();

    Weights weights();

    /** Not rounded, and slower than {@link #costs}. */
    RowCosts exactCosts();

    Costs costs();

    /** The best parked layout over the periods whose ranges are known, where there is a direct way to it. */
    Optional<int[]> findParked();

    /** The best row of one period taken alone, where there is a direct way to it. */
    Optional<int[]> findBestRow(int period);

    /** For the problem's space or its parked one; empty if it would not fit in memory. */
    Optional<RowSolver> findRowSolver(Space space, Lane lane);

    default Costs parkedCosts() {
        return new ParkedCosts(costs(), problem().periodCount(), problem().cellCount());
    }

    /** The cost of the least error together with the most flow. No plan costs less. */
    default double floorCost() {
        return weights().cost(ranges().total().errorMinS(), ranges().total().flowMax());
    }
}
