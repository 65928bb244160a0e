package waypost.core.solve;

import java.util.concurrent.atomic.AtomicBoolean;

/**
 * When a search must end: at its deadline, after its steps, when its monitor says so, or when the calling thread is
 * interrupted.
 */
final class Budget {
    private final long startNanos;
    private final double endS;
    private final long steps;
    private final SolveMonitor monitor;
    private final Thread caller;
    private final AtomicBoolean stopped;

    Budget(SolveOptions options, SolveMonitor monitor) {
        startNanos = System.nanoTime();
        endS = options.seconds();
        steps = options.steps();
        this.monitor = monitor;
        caller = Thread.currentThread();
        stopped = new AtomicBoolean();
    }

    private Budget(Budget whole, double endS, long steps) {
        startNanos = whole.startNanos;
        this.endS = endS;
        this.steps = steps;
        monitor = whole.monitor;
        caller = whole.caller;
        stopped = whole.stopped;
    }

    /** A budget of this share of the steps, and of the time now left. */
    Budget share(double share) {
        double nowS = elapsedS();
        return new Budget(this, nowS + share * (endS - nowS), countsSteps() ? (long) (share * steps) : steps);
    }

    /** What is left after a {@link #share}. */
    Budget rest(double share) {
        return new Budget(this, endS, countsSteps() ? (long) ((1 - share) * steps) : steps);
    }

    Budget withSteps(long newSteps) {
        return new Budget(this, endS, newSteps);
    }

    long steps() {
        return steps;
    }

    boolean countsSteps() {
        return steps != SolveOptions.NO_STEP_LIMIT;
    }

    long workPerLane(int lanes) {
        return Math.min(steps / lanes, Long.MAX_VALUE / 2 / Lane.WORK_PER_STEP) * Lane.WORK_PER_STEP;
    }

    double elapsedS() {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    void stop() {
        stopped.set(true);
    }

    boolean isOver() {
        return isOverBy(0);
    }

    /** Allows the deadline, but not a stop, this much grace. */
    boolean isOverBy(double graceS) {
        if (!stopped.get() && (monitor.shouldStop() || caller.isInterrupted())) {
            stop();
        }
        return stopped.get() || elapsedS() >= endS + graceS;
    }
}
