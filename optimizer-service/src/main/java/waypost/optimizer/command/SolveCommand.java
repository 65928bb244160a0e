package waypost.optimizer.command;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.List;
import waypost.core.file.PlanFile;
import waypost.core.file.ProblemFile;
import waypost.core.plan.Plan;
import waypost.core.problem.Problem;
import waypost.core.solve.Solvers;
import waypost.optimizer.search.Failures;

/** {@code waypost solve}: the plan goes to {@code out}, and everything else to {@code err}. */
public final class SolveCommand {
    private static final int FAILED = 1;
    private static final int BAD_USAGE = 2;

    private final PrintStream out;
    private final PrintStream err;

    public SolveCommand(PrintStream out, PrintStream err) {
        this.out = out;
        this.err = err;
    }

    /** Returns the exit status. */
    public int run(List<String> args) {
        try {
            SolveArguments arguments = SolveArguments.parse(args);
            var progress = new ProgressPrinter(err);
            Plan plan = Solvers.solve(read(arguments.problemPath()), arguments.options(), progress);
            progress.finished(plan);
            out.println(PlanFile.toJson(plan));
            return out.checkError() ? fail(FAILED, "could not write the plan. Check where the output goes.") : 0;
        } catch (UsageException e) {
            return fail(BAD_USAGE, String.valueOf(e.getMessage()));
        } catch (IOException e) {
            return fail(FAILED, "cannot read " + e.getMessage() + ". Give the path of a problem file.");
        } catch (RuntimeException | OutOfMemoryError e) {
            return fail(FAILED, Failures.describe(e));
        }
    }

    private static Problem read(String path) throws IOException {
        try (InputStream in = new FileInputStream(path)) {
            return ProblemFile.read(in, path);
        }
    }

    private int fail(int status, String reason) {
        err.println("waypost solve: " + reason.replaceAll("\\p{Cc}+", " "));
        return status;
    }
}
