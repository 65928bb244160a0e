package waypost.core.solve;

import java.util.function.Consumer;

/** The best rows that a search's threads have found, and the best lower bound on any rows' cost. */
final class Incumbent {
    /** Costs this close are a tie, and the earlier plan stays: searches start from parked sensors. */
    static final double TIE = 1e-12;

    /** Well inside the gap that counts as optimal, since the search's costs are rounded. */
    static final double CLOSED_GAP = 2e-6;

    private final double floorCost;
    private final Consumer<int[][]> listener;
    private volatile int[][] rows;
    private volatile double cost;
    private volatile double bound;
    private volatile double perMove;
    private volatile double parkedBound;

    /** The listener hears of the first rows and of each better set, in order. No one changes those rows. */
    Incumbent(int[][] rows, double cost, double floorCost, Consumer<int[][]> listener) {
        this.rows = rows;
        this.cost = cost;
        this.floorCost = floorCost;
        this.listener = listener;
        bound = floorCost;
        listener.accept(rows);
    }

    synchronized void offer(int[][] candidate, double candidateCost) {
        if (candidateCost < cost - TIE) {
            rows = Rows.copy(candidate);
            cost = candidateCost;
            listener.accept(rows);
        }
    }

    synchronized void raiseBound(double provenCost) {
        bound = Math.max(bound, provenCost);
    }

    int[][] rows() {
        return rows;
    }

    double cost() {
        return cost;
    }

    /** It holds for the rows' costs alone, whatever moves and failures add. */
    double bound() {
        return bound;
    }

    void priceMoves(double costPerMove, double parkedCost) {
        perMove = costPerMove;
        parkedBound = parkedCost;
    }

    /** A plan is either parked, or pays for a move. */
    double netBound() {
        return Math.max(bound, Math.min(parkedBound, bound + perMove));
    }

    /** How far the best cost lies above that of least error with most flow: the scale of the problem's trade-offs. */
    double regret() {
        return cost - floorCost;
    }

    boolean isProven() {
        return cost - netBound() <= CLOSED_GAP;
    }
}
