package waypost.core.solve;

/** What one search works with. */
record Search(Space space, Costs costs, Incumbent best, Budget budget, Reporter reporter) {

    /** Also gives the monitor its turn, so call it often. */
    boolean isOver() {
        reporter.reportIfDue();
        return best.isProven() || budget.isOver();
    }
}
