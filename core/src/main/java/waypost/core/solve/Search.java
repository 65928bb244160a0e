package waypost.core.solve;

/**
 * What one search works with.
 *
 * @param costs of the rows, with what failures add
 * @param onPoll gives the monitor its turn
 */
record Search(Space space, Costs costs, MoveCosts moveCosts, Incumbent best, Budget budget, Runnable onPoll) {
    /** Call it often. */
    boolean isOver() {
        onPoll.run();
        return best.isProven() || budget.isOver();
    }
}
