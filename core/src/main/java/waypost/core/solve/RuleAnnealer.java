package waypost.core.solve;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import waypost.core.plan.Routes;

/** One thread of the default solver in a ruled space: short reheats of {@link StayMove}s, with every cost counted. */
final class RuleAnnealer implements Annealer {
    private static final double EXCHANGE_CHANCE = 0.2;

    private final Search search;
    private final Space space;
    private final Lane lane;
    private final Costs costs;
    private final MoveCosts moveCosts;
    private final SplittableRandom random;
    private final StayMove move;
    private final int[][] routes;
    /** [period]: the cost of its row and of the moves into it, now and as proposed. */
    private final double[] periodCosts;

    private final double[] newCosts;
    private double cost;
    private double bestCost;
    private int[][] bestRoutes;
    private double regret;
    private int reheats;
    private boolean restarted;

    RuleAnnealer(Search search, Lane lane, int[][] start, SplittableRandom random) {
        this.search = search;
        this.lane = lane;
        this.random = random;
        space = search.space();
        costs = search.costs().forAnotherThread();
        moveCosts = search.moveCosts();
        move = new StayMove(space, costs, random);
        routes = move.routes;
        periodCosts = new double[space.periods];
        newCosts = new double[space.periods];
        bestRoutes = start;
        move.load(start);
    }

    @Override
    public void restartFrom(int[][] rows) {
        int[][] plan = Moves.toRoutes(space, rows);
        if (IntStream.range(0, space.sensors).allMatch(sensor -> space.keepsStays(plan, sensor))) {
            move.load(plan);
            restarted = true;
        }
    }

    @Override
    public void reheat() {
        lane.share(this::lookAtBest);
        // What a change is worth grows with the stays that it moves.
        double meanStay = (double) space.periods * space.sensors / (space.sensors + Routes.countMoves(bestRoutes));
        double heated = regret * StrictMath.pow(meanStay, random.nextDouble());
        Reheat reheat = restarted ? Reheat.polish(space, regret) : Reheat.draw(reheats++, space, heated, random);
        if (restarted) {
            // The prover's plan knows no rules of moves, and heat would undo what is good in it.
            int[][] start = Rows.copy(routes);
            run(Reheat.quench(space, regret, reheat));
            move.load(start);
        }
        restarted = false;
        if (reheat.fromBest()) {
            move.load(bestRoutes);
        }
        run(reheat);
        run(Reheat.quench(space, regret, reheat));
    }

    private void run(Reheat reheat) {
        cost = 0;
        for (int t = 0; t < space.periods; t++) {
            periodCosts[t] = ofPeriod(t);
            cost += periodCosts[t];
        }
        offerIfBest();
        double cooling = reheat.cooling();
        double temperature = reheat.firstTemperature();
        for (int i = 0; i < reheat.moves(); i++) {
            double allowance = -temperature * StrictMath.log(1 - random.nextDouble());
            if (move.propose(random.nextInt(reheat.fromSensor(), reheat.toSensor()), moveCosts.perMove, temperature)) {
                judgeMove(allowance);
            }
            if (space.periods > 1 && random.nextDouble() < EXCHANGE_CHANCE) {
                tryExchange(allowance);
            }
            offerIfBest();
            temperature *= cooling;
            lane.spend(move.takeWork());
        }
    }

    private void judgeMove(double allowance) {
        int end = Math.min(space.periods, move.last + 2);
        double rise = 0;
        for (int t = move.first; t < end; t++) {
            newCosts[t] = move.hasChanged(t - 1) || move.hasChanged(t) ? ofPeriod(t) : periodCosts[t];
            rise += newCosts[t] - periodCosts[t];
        }
        if (rise <= allowance) {
            System.arraycopy(newCosts, move.first, periodCosts, move.first, end - move.first);
            cost += rise;
        } else {
            move.undo();
        }
    }

    /** Two sensors take over each other's route from some period on. The rows stay, but the moves change. */
    private void tryExchange(double allowance) {
        int period = random.nextInt(1, space.periods);
        int one = random.nextInt(space.sensors);
        int other = random.nextInt(space.sensors);
        int[] before = routes[period - 1];
        if (one == other
                || (before[one] == routes[period][one] && before[other] == routes[period][other])
                || space.isPinned(before[one])
                || space.isPinned(before[other])
                || !space.allows(before[one], routes[period][other])
                || !space.allows(before[other], routes[period][one])) {
            return;
        }
        exchange(period, one, other);
        double newCost = ofPeriod(period);
        if (newCost - periodCosts[period] <= allowance
                && space.keepsStays(routes, one)
                && space.keepsStays(routes, other)) {
            cost += newCost - periodCosts[period];
            periodCosts[period] = newCost;
        } else {
            exchange(period, one, other);
        }
    }

    private void exchange(int fromPeriod, int one, int other) {
        for (int t = fromPeriod; t < space.periods; t++) {
            int cell = routes[t][one];
            routes[t][one] = routes[t][other];
            routes[t][other] = cell;
        }
    }

    private double ofPeriod(int period) {
        double arrival = moveCosts.ofArrival(routes, period);
        if (arrival > 0) {
            lane.spend(moveCosts.workPerArrival());
        }
        return costs.ofRow(period, move.rows[period]) + arrival;
    }

    private void offerIfBest() {
        if (cost < bestCost - Incumbent.TIE) {
            lane.share(() -> {
                search.best().offer(routes, cost);
                lookAtBest();
            });
        }
    }

    private void lookAtBest() {
        bestRoutes = search.best().rows();
        bestCost = search.best().cost();
        regret = search.best().regret();
    }
}
