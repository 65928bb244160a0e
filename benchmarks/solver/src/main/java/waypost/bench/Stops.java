package waypost.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import waypost.core.plan.Plan;
import waypost.core.problem.Problem;
import waypost.core.solve.SolveMonitor;
import waypost.core.solve.SolveOptions;
import waypost.core.solve.SolverName;
import waypost.core.solve.Solvers;

/** How late a solve returns after a cancel or a deadline, at worst over several moments. Prints a Markdown table. */
public final class Stops {
    private Stops() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = Path.of(System.getProperty("results"));
        System.out.println(
                "| Problem | Stopped after, s | Late for a cancel, ms | Late for a deadline, ms |\n|---|---|---|---|");
        for (Map.Entry<String, Problem> entry : Problems.listMixed(1).entrySet()) {
            report(Problems.write(entry.getValue(), folder, entry.getKey()), 0.1, 0.3, 0.7);
        }
        report(Problems.write(Problems.longRoad(1), folder, "long-road"), 0.5, 2, 3, 3.5, 5);
    }

    private static void report(Path file, double... momentsS) throws IOException, InterruptedException {
        double[] lateS = new double[2];
        for (double momentS : momentsS) {
            for (int kind = 0; kind < lateS.length; kind++) {
                lateS[kind] = Math.max(
                        lateS[kind],
                        FreshJvm.run(Run.class, file, momentS, kind == 0).get(0)[0]);
            }
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %s to %s | %.0f | %.0f |%n",
                file.getFileName().toString().replace(".json", ""),
                momentsS[0],
                momentsS[momentsS.length - 1],
                1000 * lateS[0],
                1000 * lateS[1]);
    }

    /** One solve as a worker does it, with the parked baseline. */
    public static final class Run {
        private Run() {}

        /** Takes the problem file, the moment, and whether to cancel then rather than set a deadline. */
        public static void main(String[] args) throws IOException {
            Problem problem = Problems.read(Path.of(args[0]));
            double momentS = Double.parseDouble(args[1]);
            boolean cancels = Boolean.parseBoolean(args[2]);
            long momentNanos = System.nanoTime() + (long) (momentS * 1e9);
            SolveMonitor monitor = new SolveMonitor() {
                @Override
                public void improved(Plan best) {}

                @Override
                public boolean shouldStop() {
                    return cancels && System.nanoTime() >= momentNanos;
                }
            };
            int cores = Runtime.getRuntime().availableProcessors();
            Solvers.solveWithParked(
                    problem, new SolveOptions(SolverName.ROUTES, cancels ? 2 * momentS : momentS, 1, cores), monitor);
            System.out.println((System.nanoTime() - momentNanos) / 1e9);
        }
    }
}
