package waypost.core.solve;

import java.util.concurrent.atomic.AtomicBoolean;

/** When a search must end: at its deadline, when its monitor says so, or when the calling thread is interrupted. */
final class Budget {
    private final long startNanos;
    private final double endS;
    private final SolveMonitor monitor;
    private final Thread caller;
    private final AtomicBoolean stopped;

    Budget(double seconds, SolveMonitor monitor) {
        this(System.nanoTime(), seconds, monitor, Thread.currentThread(), new AtomicBoolean());
    }

    private Budget(long startNanos, double endS, SolveMonitor monitor, Thread caller, AtomicBoolean stopped) {
        this.startNanos = startNanos;
        this.endS = endS;
        this.monitor = monitor;
        this.caller = caller;
        this.stopped = stopped;
    }

    /** A budget that ends after this share of the time now left. */
    Budget share(double share) {
        double nowS = elapsedS();
        return new Budget(startNanos, nowS + share * (endS - nowS), monitor, caller, stopped);
    }

    double elapsedS() {
        return (System.nanoTime() - startNanos) / 1e9;
    }

    void stop() {
        stopped.set(true);
    }

    boolean isOver() {
        if (!stopped.get() && (monitor.shouldStop() || caller.isInterrupted())) {
            stop();
        }
        return stopped.get() || elapsedS() >= endS;
    }
}
