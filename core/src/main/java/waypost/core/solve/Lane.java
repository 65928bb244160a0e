package waypost.core.solve;

/**
 * One thread of a search, and the count of its work. The count depends on nothing but the problem and the seed; a unit
 * is very roughly a nanosecond's worth.
 */
final class Lane {
    static final int WORK_PER_STEP = 1000;
    private static final int WORK_PER_POLL = 20_000;

    /** Unwinds a lane from wherever it is when its search ends. */
    static final class Over extends RuntimeException {
        private static final long serialVersionUID = 1;

        private Over() {
            super(null, null, false, false);
        }
    }

    private final Search search;
    private final Turns turns;
    private final int index;
    private final long mostWork;
    private long work;
    private long nextPoll;

    Lane(Search search, Turns turns, int index, long mostWork) {
        this.search = search;
        this.turns = turns;
        this.index = index;
        this.mostWork = mostWork;
    }

    long work() {
        return work;
    }

    /** Counts work done, and throws {@link Over} if the search has ended. */
    void spend(long amount) {
        work += amount;
        if (work >= nextPoll) {
            nextPoll = work + WORK_PER_POLL;
            if (work >= mostWork || search.isOver()) {
                throw new Over();
            }
            turns.advance(index, work);
        }
    }

    /** Reads or changes what the lanes share. A repeatable search does so only in here. */
    void share(Runnable access) {
        turns.take(index, work);
        try {
            if (search.isOver()) {
                throw new Over();
            }
            access.run();
        } finally {
            turns.release(index);
        }
    }
}
