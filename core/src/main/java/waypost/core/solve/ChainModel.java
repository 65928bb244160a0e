package waypost.core.solve;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import waypost.core.score.ChainErrors;
import waypost.core.score.ChainRanges;
import waypost.core.score.PeriodRanges;
import waypost.core.score.Scorer;

/** Model M1. The ranges visit every pair of cells, and the tables are filled on the way. */
final class ChainModel implements Model {
    private final Scorer scorer;
    private final ChainErrors errors;
    private final Space space;
    private final int threads;
    private final PairTable table;
    private final ExactChains exact;
    private final PeriodRanges ranges;
    private final Weights weights;
    private @Nullable ChainCosts costs;

    ChainModel(Scorer scorer, int threads, long tableBytes, BooleanSupplier stop) {
        this.scorer = scorer;
        this.threads = threads;
        errors = new ChainErrors(scorer);
        space = Space.of(errors.problem());
        boolean direct = space.isParked()
                || (relocatesFreely(space) && !scorer.problem().moveTerms().isPriced());
        PairTable pairs = new PairTable(errors, direct ? 0 : tableBytes);
        ExactChains chains = new ExactChains(errors, space, Model.TABLE_BYTES / 2);
        ranges = ChainRanges.compute(errors, threads, stop, (period, cell, errorsS) -> {
            if (space.isOpen[cell]) {
                pairs.store(period, cell, errorsS);
                chains.store(cell, errorsS);
            }
        });
        table = pairs;
        exact = chains;
        weights = Weights.of(ranges.total(), errors.problem().flowWeight());
    }

    @Override
    public Scorer scorer() {
        return scorer;
    }

    @Override
    public boolean hasBestRows() {
        return true;
    }

    @Override
    public PeriodRanges ranges() {
        return ranges;
    }

    @Override
    public Weights weights() {
        return weights;
    }

    @Override
    public RowCosts exactCosts() {
        return (period, row) -> {
            double[] flows = errors.flows(period);
            double errorS = errors.headS(period, row[0]) + errors.tailS(period, row[row.length - 1]);
            double flow = flows[row[0]];
            for (int i = 1; i < row.length; i++) {
                errorS += errors.pairS(period, row[i - 1], row[i]);
                flow += flows[row[i]];
            }
            return weights.cost(errorS, flow);
        };
    }

    @Override
    public synchronized ChainCosts costs() {
        if (costs == null) {
            Units units = Units.of(
                    Arrays.stream(ranges.periods())
                            .mapToDouble(this::largestCost)
                            .max()
                            .orElseThrow(),
                    space.sensors);
            table.price(space, weights, units, threads);
            costs = new ChainCosts(errors, space, table, weights, units);
        }
        return costs;
    }

    /** No row of the period has a higher cost above its offset. */
    private double largestCost(int period) {
        double mostFlow = space.sensors * ChainCosts.mostFlow(space, errors.flows(period));
        return weights.cost(ranges.of(period).errorMaxS(), ranges.of(period).flowMin() - mostFlow);
    }

    @Override
    public Optional<int[]> findParked() {
        return exact.findParked(weights, ranges.periods());
    }

    @Override
    public Optional<int[]> findBestRow(int period) {
        return Optional.of(exact.bestRow(period, weights));
    }

    @Override
    public Optional<RowSolver> findRowSolver(Space searched, Lane lane) {
        return searched.periods == space.periods && table.isComplete()
                ? Optional.of(new ChainRowSolver(space, costs(), lane))
                : Optional.empty();
    }
}
