package waypost.core.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;

/** Runs work on a few short-lived threads, the caller's among them, and leaves none behind. */
public final class Threads {
    private Threads() {}

    /** Calls {@code task} for each index below {@code count} on a thread of its own, so tasks may wait for each other. */
    public static void together(int count, IntConsumer task) {
        AtomicReference<Throwable> failure = new AtomicReference<>();
        IntConsumer guarded = index -> {
            try {
                task.accept(index);
            } catch (RuntimeException | Error fault) {
                failure.compareAndSet(null, fault);
            }
        };
        List<Thread> others = new ArrayList<>();
        for (int i = 1; i < count; i++) {
            int index = i;
            Thread thread = new Thread(() -> guarded.accept(index), "waypost-solver-" + i);
            thread.setDaemon(true);
            thread.start();
            others.add(thread);
        }
        guarded.accept(0);
        others.forEach(Threads::join);
        if (failure.get() instanceof RuntimeException fault) {
            throw fault;
        }
        if (failure.get() instanceof Error fault) {
            throw fault;
        }
    }

    /** Calls {@code task} once for each index below {@code count}. The first failure is thrown when all have ended. */
    public static void forEach(int count, int threads, IntConsumer task) {
        AtomicInteger next = new AtomicInteger();
        together(Math.min(threads, count), thread -> {
            try {
                for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                    task.accept(i);
                }
            } finally {
                // After a failure, the others start nothing new.
                next.set(count);
            }
        });
    }

    private static void join(Thread thread) {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
