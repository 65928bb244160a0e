package waypost.optimizer.command;

import java.io.PrintStream;
import java.util.Locale;
import waypost.core.plan.Plan;
import waypost.core.solve.SolveMonitor;

/** Prints a search's improvements, slowly enough to read. */
final class ProgressPrinter implements SolveMonitor {
    private static final double GAP_S = 0.5;

    private final PrintStream err;
    private double nextLineS;

    ProgressPrinter(PrintStream err) {
        this.err = err;
    }

    @Override
    public void improved(Plan best) {
        if (best.solveSeconds() >= nextLineS) {
            nextLineS = best.solveSeconds() + GAP_S;
            print(best, "");
        }
    }

    @Override
    public boolean shouldStop() {
        return false;
    }

    void finished(Plan plan) {
        Double bound = plan.lowerBound();
        if (bound == null) {
            print(plan, "  done, but the objective is an estimate: time ran out before the search began");
        } else if (plan.optimal()) {
            print(plan, "  done, proven best");
        } else {
            print(plan, String.format(Locale.ROOT, "  done, no objective is below %.6f", bound));
        }
    }

    private void print(Plan plan, String remark) {
        err.println(String.format(
                Locale.ROOT,
                "%6.2f s  objective %.6f  error %.1f s%s",
                plan.solveSeconds(),
                plan.objective(),
                plan.errorS(),
                remark));
    }
}
