package waypost.core.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import waypost.core.parallel.Threads;

/** One thread of the default solver: short reheats of route moves, whose rows feed the shared pool. */
final class RouteAnnealer {
    /** The share of a reheat that is too hot for its rows to be worth keeping. */
    private static final double HOT_SHARE = 0.3;

    private static final int MOVES_PER_POLL = 4;

    private final Search search;
    private final Space space;
    private final RowPool pool;
    private final Costs costs;
    private final SplittableRandom random;
    private final RouteMove move;
    private final double[] rowCosts;
    private final double[] proposedCosts;
    private final List<PooledRow> seen = new ArrayList<>();
    private int[][] rows;
    private double cost;

    private RouteAnnealer(Search search, RowPool pool, SplittableRandom random) {
        this.search = search;
        this.pool = pool;
        this.random = random;
        space = search.space();
        costs = search.costs().forAnotherThread();
        move = new RouteMove(space, costs, random);
        rowCosts = new double[space.periods];
        proposedCosts = new double[space.periods];
        rows = Rows.copy(search.best().rows());
    }

    static void run(Search search, long seed, int threads) {
        if (search.isOver()) {
            return;
        }
        RowPool pool = new RowPool(search);
        SplittableRandom[] randoms = Stream.generate(new SplittableRandom(seed)::split)
                .limit(threads)
                .toArray(SplittableRandom[]::new);
        Threads.forEach(threads, threads, thread -> {
            try {
                new RouteAnnealer(search, pool, randoms[thread]).reheatUntilOver();
            } catch (RuntimeException | Error fault) {
                search.budget().stop();
                throw fault;
            }
        });
    }

    private void reheatUntilOver() {
        for (int number = 0; cool(Reheat.draw(number, space, search.best().regret(), random)); number++) {
            collect(rows);
            collect(search.best().rows());
            pool.addAndSplice(List.copyOf(seen));
            seen.clear();
        }
    }

    /** Returns false once the search is over. */
    private boolean cool(Reheat reheat) {
        if (reheat.fromBest()) {
            rows = Rows.copy(search.best().rows());
        }
        cost = 0;
        for (int t = 0; t < space.periods; t++) {
            rowCosts[t] = costs.ofRow(t, rows[t]);
            cost += rowCosts[t];
        }
        double cooling = reheat.cooling();
        double temperature = reheat.firstTemperature();
        int hotMoves = (int) (reheat.moves() * HOT_SHARE);
        for (int i = 0; i < reheat.moves(); i++) {
            if (i % MOVES_PER_POLL == 0 && search.isOver()) {
                return false;
            }
            if (i == hotMoves) {
                collect(rows);
            }
            int sensor = random.nextInt(reheat.fromSensor(), reheat.toSensor());
            if (move.propose(rows, sensor, temperature)) {
                judge(temperature, i >= hotMoves);
            }
            temperature *= cooling;
        }
        return true;
    }

    /** Accepts or drops the proposal, by the Metropolis rule. */
    private void judge(double temperature, boolean collecting) {
        double rise = 0;
        for (int t = move.first; t <= move.last; t++) {
            proposedCosts[t] = Arrays.equals(rows[t], move.rows[t]) ? rowCosts[t] : costs.ofRow(t, move.rows[t]);
            rise += proposedCosts[t] - rowCosts[t];
        }
        if (rise > 0 && random.nextDouble() >= StrictMath.exp(-rise / temperature)) {
            return;
        }
        for (int t = move.first; t <= move.last; t++) {
            if (!Arrays.equals(rows[t], move.rows[t])) {
                System.arraycopy(move.rows[t], 0, rows[t], 0, space.sensors);
                rowCosts[t] = proposedCosts[t];
                if (collecting) {
                    seen.add(new PooledRow(t, rows[t], rowCosts[t]));
                }
            }
        }
        if (seen.size() > pool.capacity()) {
            seen.subList(0, seen.size() / 2).clear();
        }
        cost += rise;
        if (cost < search.best().cost()) {
            search.best().offer(rows, cost);
        }
    }

    private void collect(int[][] plan) {
        for (int t = 0; t < space.periods; t++) {
            seen.add(new PooledRow(t, plan[t], costs.ofRow(t, plan[t])));
        }
    }
}
