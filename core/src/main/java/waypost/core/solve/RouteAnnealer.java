package waypost.core.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import waypost.core.parallel.Threads;

/** One thread of the default solver: short reheats of route moves, whose rows feed the shared pool. */
final class RouteAnnealer {
    private final Search search;
    private final Space space;
    private final RowPool pool;
    private final Costs costs;
    private final SplittableRandom random;
    private final RouteMove move;
    private final double[] rowCosts;
    private final double[] proposedCosts;
    private int[][] rows;
    private double cost;
    private List<PooledRow> seen = new ArrayList<>();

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
        SplittableRandom[] randoms = new SplittableRandom(seed).splits(threads).toArray(SplittableRandom[]::new);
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
        double sweeps = 2;
        while (!search.isOver()) {
            if (random.nextDouble() < 0.5) {
                rows = Rows.copy(search.best().rows());
            }
            double heat = 0.7 * StrictMath.exp(random.nextDouble(-1, 1));
            double unit = Math.max(Incumbent.TIE, search.best().regret()) / (space.periods * space.sensors);
            reheat(heat * unit, 0.03 * unit, (int) (sweeps * space.sensors * (1 + space.periods / 8.0)));
            sweeps = Math.min(100, sweeps * 1.3);
        }
    }

    private void reheat(double firstTemperature, double lastTemperature, int moves) {
        cost = 0;
        for (int t = 0; t < space.periods; t++) {
            rowCosts[t] = costs.ofRow(t, rows[t]);
            cost += rowCosts[t];
        }
        double cooling = StrictMath.pow(lastTemperature / firstTemperature, 1.0 / moves);
        double temperature = firstTemperature;
        int collectFrom = (int) (moves * 0.3);
        for (int i = 0; i < moves && (i % 4 != 0 || !search.isOver()); i++) {
            if (i == collectFrom) {
                for (int t = 0; t < space.periods; t++) {
                    seen.add(new PooledRow(t, rows[t], rowCosts[t]));
                }
            }
            step(temperature, i >= collectFrom);
            temperature *= cooling;
        }
        if (!search.isOver()) {
            pool.addAndSplice(seen);
        }
        seen = new ArrayList<>();
    }

    private void step(double temperature, boolean collect) {
        if (!move.propose(rows, temperature)) {
            return;
        }
        double rise = 0;
        for (int t = move.first; t <= move.last; t++) {
            proposedCosts[t] = Arrays.equals(rows[t], move.rows[t]) ? rowCosts[t] : costs.ofRow(t, move.rows[t]);
            rise += proposedCosts[t] - rowCosts[t];
        }
        if (rise > 0 && rise > temperature * random.nextExponential()) {
            return;
        }
        for (int t = move.first; t <= move.last; t++) {
            if (!Arrays.equals(rows[t], move.rows[t])) {
                System.arraycopy(move.rows[t], 0, rows[t], 0, space.sensors);
                rowCosts[t] = proposedCosts[t];
                if (collect) {
                    seen.add(new PooledRow(t, rows[t], rowCosts[t]));
                }
            }
        }
        cost += rise;
        if (cost < search.best().cost()) {
            search.best().offer(rows, cost);
        }
    }
}
