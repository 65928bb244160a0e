package waypost.paper;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import waypost.core.file.PlanFile;
import waypost.core.plan.EvenSpacing;
import waypost.core.plan.Plan;
import waypost.core.solve.SolveMonitor;
import waypost.core.solve.SolveOptions;
import waypost.core.solve.SolverName;
import waypost.core.solve.Solvers;

/** Finds each plan once, as {@code waypost solve --steps --threads 1} would, and keeps it as a plan file. */
final class Plans {
    /** Algorithm 1 ends by its own schedule well within these. */
    private static final long STEPS = 1_000_000;

    private final Path folder;
    private final Problems problems;

    Plans(Path folder, Problems problems) throws IOException {
        this.folder = Files.createDirectories(folder);
        this.problems = problems;
    }

    int[][] cells(Case point, Way way) {
        if (point.sensors() == Sensors.EVEN) {
            return EvenSpacing.cells(problems.fitted(point));
        }
        Path file = folder.resolve(point.join("_") + "_" + way.solver + ".json");
        try {
            if (!Files.exists(file)) {
                solve(point, way.solver, file);
            }
            try (JsonParser parser = new JsonFactory().createParser(file.toFile())) {
                parser.nextToken();
                return PlanFile.read(parser).cells();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void solve(Case point, SolverName solver, Path file) throws IOException {
        Plan plan = Solvers.solve(problems.fitted(point), SolveOptions.ofSteps(solver, STEPS, 1, 1), SolveMonitor.NONE);
        // A run that is stopped must leave no half of a plan.
        Path draft = Files.writeString(file.resolveSibling(file.getFileName() + ".part"), PlanFile.toJson(plan));
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
