package waypost.core.solve;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import waypost.core.problem.Problem;
import waypost.core.score.Losses;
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

    Scorer scorer();

    /** Whether {@link #findBestRow} has an answer. */
    boolean hasBestRows();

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

    default Problem problem() {
        return scorer().problem();
    }

    /** Whether each period can be solved alone. */
    default boolean relocatesFreely(Space space) {
        return hasBestRows() && space.isFree() && !space.weighsMoves() && !hasFailures();
    }

    default boolean hasFailures() {
        return problem().failureChance() > 0;
    }

    /** The costs of the space's rows, from those of single periods. */
    default Costs over(Space space, Costs costs) {
        return space.periods == problem().periodCount()
                ? costs
                : new ParkedCosts(costs, problem().periodCount(), space.cells);
    }

    /** With what failures add. */
    default Costs netCosts(Space space) {
        return over(space, hasFailures() ? new FailureCosts(this, costs()) : costs());
    }

    default RowCosts exactNetCosts() {
        RowCosts exact = exactCosts();
        Losses losses = new Losses(scorer());
        return (period, row) ->
                exact.ofRow(period, row) + weights().cost(losses.failureS(period, Rows.fromOne(row)), 0);
    }

    /** The cost of the least error together with the most flow. No plan costs less. */
    default double floorCost() {
        // The ranges are those of the paper's fusion, and another may do better.
        return weights()
                .cost(
                        problem().hasOwnFusion() ? 0 : ranges().total().errorMinS(),
                        ranges().total().flowMax());
    }
}
