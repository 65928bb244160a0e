package waypost.core.solve;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import waypost.core.parallel.Threads;

/** The default solver's threads. All anneal routes into one pool, and the first also runs the {@link Prover}. */
final class Team {
    // The prover's share of all lanes' work. The more sensors there are, the less its plans are worth.
    private static final double PROMISING_SHARE = 0.4;
    private static final double LEAST_SHARE = 0.1;
    private static final double SHARE_TIMES_SENSORS = 1.4;

    private static final int WORK_PER_PAIR = 10;

    private final Search search;
    private final Model model;
    private final RowPool pool;
    private final int lanes;

    private Team(Search search, Model model, int lanes) {
        this.search = search;
        this.model = model;
        this.lanes = lanes;
        pool = new RowPool(search);
    }

    static void run(Search search, Model model, long seed, int lanes) {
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
                team.work(lane, new RouteAnnealer(search, team.pool, lane, start, randoms[index]), index == 0);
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

    /** With no room for a prover, the bound ignores the window. Without a weight on flow, the ranges have done so. */
    private void boundByBestRows(Lane lane) {
        Space space = search.space();
        if (model.problem().flowWeight() == 0 || model.problem().hasFixedSensors() || space.isParked()) {
            return;
        }
        int[][] rows = new int[space.periods][];
        for (int t = 0; t < space.periods; t++) {
            rows[t] = model.findBestRow(t).orElseThrow();
            lane.spend((long) WORK_PER_PAIR * space.cells * space.cells / 2 * space.samples);
        }
        lane.share(() -> search.best().raiseBound(model.exactCosts().ofPlan(rows)));
    }

    private void work(Lane lane, RouteAnnealer annealer, boolean proves) {
        Prover prover = proves ? Prover.find(search, model, pool, lane).orElse(null) : null;
        if (proves && prover == null) {
            boundByBestRows(lane);
        }
        double plainShare =
                Math.max(LEAST_SHARE, Math.min(PROMISING_SHARE, SHARE_TIMES_SENSORS / search.space().sensors));
        long provingWork = 0;
        while (true) {
            long start = lane.work();
            double share = prover != null && prover.isPromising() ? PROMISING_SHARE : plainShare;
            if (prover != null && provingWork <= share * lanes * start) {
                Optional<int[][]> plan = prover.advance();
                provingWork += lane.work() - start;
                plan.ifPresent(annealer::restartFrom);
            } else {
                annealer.reheat();
            }
        }
    }
}
