package waypost.core.solve;

/**
 * Makes a search on several threads repeatable: lanes get at what they share in the order of the work that they have
 * done, whatever the clock says (Olszewski, Ansel and Amarasinghe 2009). Switched off, it makes no one wait.
 */
final class Turns {
    private final boolean ordered;
    private final long[] work;
    private int holder = -1;

    Turns(int lanes, boolean ordered) {
        this.ordered = ordered;
        work = new long[lanes];
    }

    void advance(int lane, long done) {
        if (ordered) {
            synchronized (this) {
                work[lane] = done;
                notifyAll();
            }
        }
    }

    /** Waits until every other lane is further on. */
    void take(int lane, long done) {
        if (ordered) {
            advance(lane, done);
            await(lane);
        }
    }

    synchronized void release(int lane) {
        if (holder == lane) {
            holder = -1;
            notifyAll();
        }
    }

    void leave(int lane) {
        advance(lane, Long.MAX_VALUE);
    }

    private synchronized void await(int lane) {
        boolean interrupted = false;
        while (holder >= 0 || !isLast(lane)) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        holder = lane;
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean isLast(int lane) {
        for (int other = 0; other < work.length; other++) {
            if (work[other] < work[lane] || (work[other] == work[lane] && other < lane)) {
                return false;
            }
        }
        return true;
    }
}
