package waypost.core.solve;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import waypost.core.problem.Problem;
import waypost.core.score.FusedRanges;
import waypost.core.score.FusedSections;
import waypost.core.score.PeriodRanges;
import waypost.core.score.Scorer;

/** Model M2. */
final class FusedModel implements Model {
    /** Pairs times periods and samples: a few seconds' work. */
    private static final long MOST_PAIR_ERRORS = 200_000_000;

    private final Scorer scorer;
    private final Problem problem;
    private final FusedSections sections;
    private final Optional<CutChains> chains;
    private final long tableBytes;
    private final PeriodRanges ranges;
    private final Weights weights;
    private final Costs costs;
    private final double largestRowCost;

    FusedModel(Scorer scorer, int threads, long tableBytes, BooleanSupplier stop) {
        this.tableBytes = tableBytes;
        this.scorer = scorer;
        problem = scorer.problem();
        sections = new FusedSections(scorer);
        chains = CutChains.find(problem, sections);
        ranges = FusedRanges.compute(
                problem.hasOwnFusion() ? new FusedSections(scorer.asInPaper()) : sections, threads, stop);
        weights = Weights.of(ranges.total(), problem.flowWeight());
        costs = new FusedCosts(sections, weights);
        largestRowCost = Arrays.stream(ranges.periods())
                .mapToObj(ranges::of)
                .mapToDouble(range -> weights.cost(range.errorMaxS(), range.flowMin() - range.flowMax()))
                .max()
                .orElseThrow();
    }

    FusedSections sections() {
        return sections;
    }

    /** For rows that stand for this many periods. */
    Units units(int periods) {
        return Units.of(periods * largestRowCost, problem.mobileSensors());
    }

    @Override
    public Scorer scorer() {
        return scorer;
    }

    @Override
    public boolean hasBestRows() {
        return chains.isPresent();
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
        return costs;
    }

    @Override
    public Costs costs() {
        return costs;
    }

    @Override
    public Optional<int[]> findParked() {
        return chains.map(exact -> exact.bestRow(ranges.periods()));
    }

    @Override
    public Optional<int[]> findBestRow(int period) {
        return chains.map(exact -> exact.bestRow(period));
    }

    @Override
    public Optional<RowSolver> findRowSolver(Space space, Lane lane) {
        if (FusedRowSolver.bytes(space) > TABLE_BYTES / 4) {
            return Optional.empty();
        }
        long pairs = sections.countPairs();
        boolean exactPairs = pairs * (space.periods + 2) * Integer.BYTES <= tableBytes / 2
                && pairs * problem.periodCount() * sections.sampleCount() <= MOST_PAIR_ERRORS;
        int span = problem.periodCount() / space.periods;
        GroupTable[] built = new GroupTable[space.periods];
        IntFunction<GroupTable> tables = t -> {
            if (built[t] == null) {
                built[t] = new GroupTable(this, space, lane, t * span, (t + 1) * span, exactPairs);
            }
            return built[t];
        };
        return Optional.of(new FusedRowSolver(space, sections, tables, over(space, costs), lane));
    }
}
