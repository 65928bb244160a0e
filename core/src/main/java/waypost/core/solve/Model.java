package waypost.core.solve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import waypost.core.plan.EvenSpacing;
import waypost.core.problem.Problem;
import waypost.core.score.ChainErrors;
import waypost.core.score.ChainRanges;
import waypost.core.score.FusedRanges;
import waypost.core.score.FusedSections;
import waypost.core.score.Ranges;
import waypost.core.score.Scorer;

/**
 * A problem made ready for searching: its ranges and tables, built once and shared by every search.
 *
 * @param exact the exact methods, which only model M1 has
 */
record Model(
        Problem problem,
        Scorer scorer,
        Ranges ranges,
        Costs costs,
        @Nullable ExactChains exact) {
    private static final long MOST_TABLE_BYTES = 128L << 20;

    static Model of(Problem problem, int threads) {
        return of(
                problem,
                threads,
                Math.min(MOST_TABLE_BYTES, Runtime.getRuntime().maxMemory() / 6));
    }

    static Model of(Problem problem, int threads, long tableBytes) {
        Scorer scorer = Scorer.of(problem);
        if (problem.hasFixedSensors()) {
            FusedSections sections = new FusedSections(scorer);
            Ranges ranges = FusedRanges.compute(sections, threads);
            return new Model(
                    problem, scorer, ranges, new FusedCosts(sections, Weights.of(ranges, problem.flowWeight())), null);
        }
        ChainErrors errors = new ChainErrors(scorer);
        PairTable table = new PairTable(errors, tableBytes);
        ExactChains exact = new ExactChains(errors, Space.of(problem), tableBytes);
        Ranges ranges = ChainRanges.compute(errors, threads, (period, cell, errorsS) -> {
            table.store(period, cell, errorsS);
            exact.store(cell, errorsS);
        });
        return new Model(
                problem,
                scorer,
                ranges,
                new ChainCosts(errors, table, Weights.of(ranges, problem.flowWeight())),
                exact);
    }

    Weights weights() {
        return Weights.of(ranges, problem.flowWeight());
    }

    /** The cost of the least error together with the most flow. No plan costs less. */
    double floorCost() {
        return weights().cost(ranges.errorMinS(), ranges.flowMax());
    }

    Costs parkedCosts() {
        return new ParkedCosts(costs, problem.periodCount(), problem.cellCount());
    }

    int[] evenRow() {
        return Arrays.stream(EvenSpacing.cells(problem)[0])
                .map(cell -> cell - 1)
                .toArray();
    }
}
