package waypost.core.solve;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/** Times the {@link Kernels} with a plain loop, since JMH cannot run in a native executable. */
public final class KernelLoop {
    private static final int ROUNDS = 10;
    private static final long ROUND_NANOS = 200_000_000;
    private static final int CALLS_PER_LOOK = 20;

    /** Keeps each result, so that no compiler drops the call. */
    @SuppressWarnings("UnusedVariable")
    private static volatile Object sink = "";

    private KernelLoop() {}

    public static void main(String[] arguments) {
        Kernels kernels = new Kernels();
        Map<String, Supplier<Object>> byName = new LinkedHashMap<>();
        byName.put("minPlus", kernels::minPlus);
        byName.put("slidingMinimum", kernels::slidingMinimum);
        byName.put("errorsFromOneCell", kernels::errorsFromOneCell);
        byName.put("routeMove", kernels::routeMove);
        byName.put("sweepThereAndBack", kernels::sweepThereAndBack);
        byName.forEach((name, kernel) -> System.out.printf(Locale.ROOT, "%s %.2f%n", name, bestMicros(kernel)));
    }

    /** The best round leaves out the JIT's warm-up. */
    private static double bestMicros(Supplier<Object> kernel) {
        double best = Double.POSITIVE_INFINITY;
        for (int round = 0; round < ROUNDS; round++) {
            long startNanos = System.nanoTime();
            long calls = 0;
            for (; System.nanoTime() - startNanos < ROUND_NANOS; calls += CALLS_PER_LOOK) {
                for (int i = 0; i < CALLS_PER_LOOK; i++) {
                    sink = kernel.get();
                }
            }
            best = Math.min(best, (System.nanoTime() - startNanos) / 1e3 / calls);
        }
        return best;
    }
}
