package waypost.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import waypost.core.plan.EvenSpacing;
import waypost.core.plan.Plan;
import waypost.core.problem.Problem;
import waypost.core.score.Ranges;
import waypost.core.score.Scorer;
import waypost.core.solve.SolveMonitor;
import waypost.core.solve.SolveOptions;
import waypost.core.solve.SolverName;
import waypost.core.solve.Solvers;

/** How time and memory grow with ten times the paper's cells, periods, days or sensors. Prints a Markdown table. */
public final class Growth {
    private static final double SECONDS = 6;
    private static final double NEAR = 0.01;
    private static final int[][] SIZES = {
        {212, 30, 1, 9}, {2120, 30, 1, 9}, {212, 300, 1, 9}, {212, 30, 10, 9}, {212, 30, 1, 90}
    };

    private Growth() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        System.out.println(
                "| Model | Cells × periods × days | Sensors | First plan, s | Within 1%, s | Ended, s | Proven gap | Heap, MiB |");
        System.out.println("|---|---|---|---|---|---|---|---|");
        for (int fixed : new int[] {0, 6}) {
            for (int[] size : SIZES) {
                double[] got = FreshJvm.run(Run.class, size[0], size[1], size[2], size[3], fixed)
                        .get(0);
                System.out.printf(
                        Locale.ROOT,
                        "| M%d | %d × %d × %d | %d | %.2f | %.2f | %.1f | %.2f%% | %.0f |%n",
                        fixed == 0 ? 1 : 2,
                        size[0],
                        size[1],
                        size[2],
                        size[3],
                        got[0],
                        got[1],
                        got[2],
                        got[3],
                        got[4]);
            }
        }
    }

    /** One size. It weighs the heap after a full collection, once a second. */
    public static final class Run implements SolveMonitor {
        private final List<Plan> plans = new ArrayList<>();
        private final AtomicLong nextWeighing = new AtomicLong(System.nanoTime() + 200_000_000);
        private final AtomicLong heapBytes = new AtomicLong();

        /** Takes cells, periods, days, mobile sensors and fixed ones. */
        public static void main(String[] args) {
            int cells = Integer.parseInt(args[0]);
            Problem problem = Problems.road(cells, Integer.parseInt(args[1]), Integer.parseInt(args[2]), true, 1)
                    .mobileSensors(Integer.parseInt(args[3]))
                    .fixedCells(Problems.spread(Integer.parseInt(args[4]), cells))
                    .flowWeight(0)
                    .build();
            Run run = new Run();
            int cores = Runtime.getRuntime().availableProcessors();
            Plan last = Solvers.solve(problem, new SolveOptions(SolverName.ROUTES, SECONDS, 1, cores), run);
            run.plans.add(last);
            double way = Ranges.of(problem).objective(Scorer.of(problem).totals(EvenSpacing.cells(problem)), 0)
                    - last.objective();
            Plan near = run.plans.stream()
                    .filter(plan -> plan.objective() - last.objective() <= NEAR * way)
                    .findFirst()
                    .orElseThrow();
            System.out.println(run.plans.get(0).solveSeconds() + " " + near.solveSeconds() + " " + last.solveSeconds()
                    + " " + 100 * (last.objective() - Objects.requireNonNullElse(last.lowerBound(), Double.NaN)) / way
                    + " " + (run.heapBytes.get() >> 20));
        }

        @Override
        public void improved(Plan best) {
            plans.add(best);
        }

        @Override
        public boolean shouldStop() {
            long due = nextWeighing.get();
            if (System.nanoTime() > due && nextWeighing.compareAndSet(due, due + 1_000_000_000)) {
                System.gc();
                heapBytes.accumulateAndGet(
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed(), Math::max);
            }
            return false;
        }
    }
}
