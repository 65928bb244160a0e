package waypost.optimizer.command;

import java.io.PrintStream;
import java.util.Locale;
import waypost.core.plan.Net;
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
        Net net = plan.net();
        Double bound = net == null ? plan.lowerBound() : net.lowerBound();
        if (bound == null) {
            print(plan, "  done, but the objective is an estimate: time ran out before the search began");
        } else if (net == null ? plan.optimal() : net.optimal()) {
            print(
                    plan,
                    net != null && net.moveCostS() == null
                            ? "  done, proven best among parked layouts"
                            : "  done, proven best");
        } else {
            print(plan, String.format(Locale.ROOT, "  done, no objective is below %.6f", bound));
        }
    }

    private void print(Plan plan, String remark) {
        err.println(String.format(
                Locale.ROOT,
                "%6.2f s  %s %.6f  error %.1f s%s",
                plan.solveSeconds(),
                plan.net() == null ? "objective" : "net objective",
                plan.value(),
                plan.errorS(),
                remark));
    }
}
