package waypost.core.solve;

import waypost.core.plan.Routes;
import waypost.core.score.Losses;

/** What moves add to the rows' costs: their price, and the readings lost on the way. A column is one sensor's route. */
final class MoveCosts {
    /** Far too little to matter, but enough for the plan with fewer moves to win a tie. */
    private static final double LEAST_PER_MOVE = 100 * Incumbent.TIE;

    private static final int WORK_PER_SECTION = 100;

    final double perMove;
    private final Space space;
    private final Weights weights;
    private final Losses losses;

    MoveCosts(Model model, Space space) {
        this.space = space;
        weights = model.weights();
        losses = new Losses(model.scorer());
        perMove = space.isRuled() ? Math.max(LEAST_PER_MOVE, weights.cost(space.moveCostS, 0)) : 0;
    }

    /** Of getting from the period before to this one. */
    double ofArrival(int[][] routes, int period) {
        int moves = period == 0 ? 0 : Routes.countMoves(routes[period - 1], routes[period]);
        if (moves == 0 || space.lossShare == 0) {
            return moves * perMove;
        }
        double lossS = losses.movingS(period, Rows.fromOne(routes[period - 1]), Rows.fromOne(routes[period]));
        return moves * perMove + weights.cost(lossS, 0);
    }

    double ofRoutes(int[][] routes) {
        double cost = 0;
        for (int period = 1; period < routes.length && perMove > 0; period++) {
            cost += ofArrival(routes, period);
        }
        return cost;
    }

    long workPerArrival() {
        return space.lossShare == 0 ? 0 : (long) WORK_PER_SECTION * space.sensors * space.samples;
    }
}
