package waypost.core.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** One thread of the default solver: short reheats of route moves, whose rows feed the shared pool. */
final class RouteAnnealer implements Annealer {
    /** The share of a reheat that is too hot for its rows to be worth keeping. */
    private static final double HOT_SHARE = 0.3;

    private final Search search;
    private final Space space;
    private final RowPool pool;
    private final Lane lane;
    private final Costs costs;
    private final SplittableRandom random;
    private final RouteMove move;
    private final Verdict verdict;
    private final Graft graft;
    private final double[] rowCosts;
    private final List<PooledRow> seen = new ArrayList<>();
    private int[][] rows;
    private double cost;

    /** The best plan as of this thread's last look. */
    private int[][] bestRows;

    private double bestCost;
    private double regret;
    private int reheats;
    private boolean restarted;
    private long spliceWork;

    RouteAnnealer(Search search, RowPool pool, Lane lane, int[][] start, SplittableRandom random) {
        this.search = search;
        this.pool = pool;
        this.lane = lane;
        this.random = random;
        space = search.space();
        costs = search.costs().forAnotherThread();
        move = new RouteMove(space, costs, random);
        verdict = new Verdict(space, costs, random);
        graft = new Graft(search, costs, lane);
        rowCosts = new double[space.periods];
        rows = Rows.copy(start);
        bestRows = start;
    }

    @Override
    public void restartFrom(int[][] plan) {
        rows = Rows.copy(plan);
        restarted = true;
    }

    /** Also passes the rows that it met to the pool. */
    @Override
    public void reheat() {
        lane.share(this::lookAtBest);
        Reheat reheat = restarted ? Reheat.polish(space, regret) : Reheat.draw(reheats++, space, regret, random);
        restarted = false;
        cool(reheat);
        collect(rows);
        if (space.sensors > Graft.SENSORS) {
            lane.share(this::lookAtBest);
            collect(graft.improve(bestRows, seen, reheat, random));
        }
        lane.share(() -> {
            collect(search.best().rows());
            pool.add(List.copyOf(seen));
            spliceWork = pool.splice();
        });
        seen.clear();
        lane.spend(spliceWork);
    }

    private void lookAtBest() {
        bestRows = search.best().rows();
        bestCost = search.best().cost();
        regret = search.best().regret();
    }

    private void offer() {
        search.best().offer(rows, cost);
        lookAtBest();
    }

    private void cool(Reheat reheat) {
        if (reheat.fromBest()) {
            rows = Rows.copy(bestRows);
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
            if (i == hotMoves) {
                collect(rows);
            }
            int sensor = random.nextInt(reheat.fromSensor(), reheat.toSensor());
            if (move.propose(rows, sensor, temperature)) {
                verdict.judge(rows, rowCosts, move, temperature);
                takeVerdict(i >= hotMoves);
            }
            temperature *= cooling;
            lane.spend(move.takeWork());
        }
    }

    private void takeVerdict(boolean collecting) {
        for (int t = move.first; t <= move.last; t++) {
            if (verdict.takes[t]) {
                System.arraycopy(move.rows[t], 0, rows[t], 0, space.sensors);
                rowCosts[t] += verdict.rises[t];
                cost += verdict.rises[t];
                if (collecting) {
                    seen.add(new PooledRow(t, rows[t], rowCosts[t]));
                }
            }
        }
        if (seen.size() > pool.capacity()) {
            seen.subList(0, seen.size() / 2).clear();
        }
        if (cost < bestCost - Incumbent.TIE) {
            lane.share(this::offer);
        }
    }

    private void collect(int[][] plan) {
        seen.addAll(PooledRow.listOf(plan, costs));
    }
}
