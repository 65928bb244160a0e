package waypost.core.solve;

import java.util.function.Consumer;

/** The best rows that a search's threads have found. */
final class Incumbent {
    /** Costs this close are a tie, and the earlier plan stays: searches start from parked sensors. */
    static final double TIE = 1e-12;

    private final double floorCost;
    private final Consumer<int[][]> listener;
    private volatile int[][] rows;
    private volatile double cost;
    private volatile boolean proven;

    /** The listener hears of the first rows and of each better set, in order. No one changes those rows. */
    Incumbent(int[][] rows, double cost, double floorCost, Consumer<int[][]> listener) {
        this.rows = rows;
        this.cost = cost;
        this.floorCost = floorCost;
        this.listener = listener;
        listener.accept(rows);
    }

    synchronized void offer(int[][] candidate, double candidateCost) {
        if (candidateCost < cost - TIE) {
            rows = Rows.copy(candidate);
            cost = candidateCost;
            listener.accept(rows);
        }
    }

    int[][] rows() {
        return rows;
    }

    double cost() {
        return cost;
    }

    /** How far the best cost lies above the floor: the scale of what a search can still gain. */
    double regret() {
        return cost - floorCost;
    }

    /** Records that an optimal plan has been offered. */
    void markProven() {
        proven = true;
    }

    boolean isProven() {
        return proven || regret() <= TIE;
    }
}
