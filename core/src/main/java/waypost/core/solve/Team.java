package waypost.core.solve;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import waypost.core.parallel.Threads;

/** The default solver's threads. All anneal, and the first also runs the {@link Prover}. */
final class Team {
    // The prover's share of all lanes' work. The more sensors there are, the less its plans are worth.
    private static final double PROMISING_SHARE = 0.4;
    private static final double LEAST_SHARE = 0.1;
    private static final double SHARE_TIMES_SENSORS = 1.4;

    private static final int WORK_PER_PAIR = 10;

    private final Search search;
    private final Space space;
    private final Model model;
    private final RowPool pool;
    private final int lanes;
    /** What the prover solves: the search without its least stay, and without the costs of moves and failures. */
    private final Search relaxed;

    private Team(Search search, Model model, int lanes) {
        this.search = search;
        this.model = model;
        this.lanes = lanes;
        space = search.space();
        pool = new RowPool(search);
        relaxed = isRelaxed() ? relax() : search;
    }

    static void run(Search search, Model model, long seed, int lanes, boolean proves) {
        if (search.isOver()) {
            return;
        }
        Team team = new Team(search, model, lanes);
        Turns turns = new Turns(lanes, search.budget().countsSteps());
        SplittableRandom[] randoms =
                Stream.generate(new SplittableRandom(seed)::split).limit(lanes).toArray(SplittableRandom[]::new);
        int[][] start = search.best().rows();
        Threads.together(lanes, index -> {
            try {
                Lane lane = new Lane(search, turns, index, search.budget().workPerLane(lanes));
                Annealer annealer = search.space().isRuled()
                        ? new RuleAnnealer(search, lane, start, randoms[index])
                        : new RouteAnnealer(search, team.pool, lane, start, randoms[index]);
                team.work(lane, annealer, proves && index == 0 ? team.findProver(lane) : null);
            } catch (Lane.Over over) {
                // The way in which a lane ends.
            } catch (RuntimeException | Error fault) {
                search.budget().stop();
                throw fault;
            } finally {
                turns.leave(index);
            }
        });
    }

    private Search relax() {
        Costs costs = model.over(space, model.costs());
        int[][] rows = Rows.sorted(search.best().rows());
        Incumbent best = new Incumbent(rows, costs.ofPlan(rows), model.floorCost(), better -> {});
        return new Search(space, costs, search.moveCosts(), best, search.budget(), search.onPoll());
    }

    private @Nullable Prover findProver(Lane lane) {
        Prover prover = Prover.find(relaxed, model, lane, this::take).orElse(null);
        if (prover == null || model.problem().hasOwnFusion()) {
            boundByBestRows(lane);
        }
        return prover;
    }

    private void take(List<int[][]> plans, double provenCost) {
        search.best().raiseBound(provenCost);
        if (!isRelaxed()) {
            plans.forEach(plan -> pool.add(PooledRow.listOf(plan, search.costs())));
        }
    }

    private boolean isRelaxed() {
        return space.isRuled() || model.hasFailures();
    }

    /** A bound that ignores the window, for where the prover has no room or knows little of the fusion. */
    private void boundByBestRows(Lane lane) {
        boolean knownFromRanges =
                model.problem().flowWeight() == 0 && !model.problem().hasOwnFusion();
        if (knownFromRanges || !model.hasBestRows() || space.isParked()) {
            return;
        }
        int[][] rows = new int[space.periods][];
        for (int t = 0; t < space.periods; t++) {
            rows[t] = model.findBestRow(t).orElseThrow();
            lane.spend((long) WORK_PER_PAIR * space.cells * space.cells / 2 * space.samples);
        }
        lane.share(() -> search.best().raiseBound(model.exactCosts().ofPlan(rows)));
    }

    private void work(Lane lane, Annealer annealer, @Nullable Prover prover) {
        double plainShare = Math.max(LEAST_SHARE, Math.min(PROMISING_SHARE, SHARE_TIMES_SENSORS / space.sensors));
        long provingWork = 0;
        while (true) {
            long start = lane.work();
            double share = prover != null && prover.isPromising() ? PROMISING_SHARE : plainShare;
            if (prover == null
                    || provingWork > share * lanes * start
                    || (isRelaxed() && relaxed.best().isProven())) {
                annealer.reheat();
                continue;
            }
            double earlierCost = isRelaxed() ? relaxed.best().cost() : 0;
            Optional<int[][]> plan = prover.advance();
            provingWork += lane.work() - start;
            if (isRelaxed() && relaxed.best().cost() < earlierCost) {
                // Only the annealer can tell what this plan really costs.
                annealer.restartFrom(relaxed.best().rows());
                annealer.reheat();
            } else {
                plan.ifPresent(annealer::restartFrom);
            }
        }
    }
}
