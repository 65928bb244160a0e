package waypost.core.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;

/** Raises the lower bound and finds plans on the way: batches of sweeps of the {@link Prices}, each then a {@link Beam}. */
final class Prover {
    private static final double BATCH_GROWTH = 1.3;

    /** In batches of up to this many sweeps, any gap closes quickly. */
    private static final int EARLY_SWEEPS = 6;

    private static final int PLANS_PER_BEAM = 8;

    /** Narrower beams complete their plan even if it is no better than the best: it is a start of another kind. */
    private static final int PRUNING_WIDTH = 256;

    // Shares of the gap between the bound and the best plan.
    private static final double BRISK_GAIN = 0.2;
    private static final double STALLED_GAIN = 0.02;
    private static final double HOPEFUL_BEAM = 0.02;

    private static final double RIVAL_PLAN = 2;
    private static final double USEFUL_PLAN = 4;
    private static final int RIVAL_WIDTH = 1500;

    private final Search search;
    private final Space space;
    private final RowSolver solver;
    private final ObjDoubleConsumer<List<int[][]>> listener;
    private final Lane lane;
    private final Prices prices;
    private double sweeps = 1;
    private int width = 1;
    private double bound = Double.NEGATIVE_INFINITY;
    private double bestCost;
    private boolean hopeful;
    private boolean promising;

    private Prover(Search search, RowSolver solver, Lane lane, ObjDoubleConsumer<List<int[][]>> listener) {
        this.search = search;
        this.solver = solver;
        this.listener = listener;
        this.lane = lane;
        space = search.space();
        prices = new Prices(space, solver, lane);
    }

    /** Empty if it would not fit in memory. The listener hears of each set of plans, with the cost proven by then. */
    static Optional<Prover> find(Search search, Model model, Lane lane, ObjDoubleConsumer<List<int[][]>> listener) {
        return Prices.bytes(search.space()) > Model.TABLE_BYTES / 2
                ? Optional.empty()
                : model.findRowSolver(search.space(), lane).map(solver -> new Prover(search, solver, lane, listener));
    }

    /** Whether the last batch closed much of the gap, or its beam came within sight of a proof. */
    boolean isPromising() {
        return promising;
    }

    /** One batch and its beam. Returns the beam's plan, if it found one. */
    Optional<int[][]> advance() {
        long start = lane.work();
        double earlier = bound;
        for (int i = 0; i < (int) sweeps; i++) {
            bound = prices.improve();
            publish(List.of(), bound);
        }
        double gap = bestCost - bound;
        boolean stalled = bound - earlier < STALLED_GAIN * gap;
        long sweepWork = lane.work() - start;

        Beam beam = new Beam(space, solver, prices, lane, width);
        double size = solver.units().size();
        if (hopeful && width >= PRUNING_WIDTH) {
            beam.boundLaterPeriods((long) (gap / size));
        }
        double excess =
                size * beam.run(width < (hopeful ? PRUNING_WIDTH : RIVAL_WIDTH) ? Units.HUGE : (long) (gap / size));
        List<int[][]> plans = beam.listPlans(PLANS_PER_BEAM);
        publish(plans, bound + excess);

        hopeful = excess > HOPEFUL_BEAM * gap && width < Beam.widest(space);
        double planGap =
                plans.stream().mapToDouble(search.costs()::ofPlan).min().orElse(Double.NaN) - bound;
        promising = hopeful
                || (width < RIVAL_WIDTH && planGap < RIVAL_PLAN * gap)
                || (sweeps > EARLY_SWEEPS && bound - earlier > BRISK_GAIN * gap);
        long beamWork = lane.work() - start - sweepWork;
        if (stalled || beamWork < (hopeful ? sweepWork : sweepWork / 4)) {
            width = Math.min(Beam.widest(space), width * (stalled ? 3 : 2));
        }
        sweeps = stalled && hopeful ? Math.max(1, sweeps / 2) : sweeps * BATCH_GROWTH;
        return planGap < USEFUL_PLAN * gap ? plans.stream().findFirst() : Optional.empty();
    }

    private void publish(List<int[][]> plans, double provenCost) {
        lane.share(() -> {
            search.best().raiseBound(provenCost);
            for (int[][] plan : plans) {
                search.best().offer(plan, search.costs().ofPlan(plan));
            }
            listener.accept(plans, provenCost);
            bestCost = search.best().cost();
        });
    }
}
