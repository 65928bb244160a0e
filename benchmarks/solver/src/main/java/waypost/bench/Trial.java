package waypost.bench;

import java.io.IOException;
import java.nio.file.Path;
import waypost.bench.peers.Contender;
import waypost.bench.peers.Finds;
import waypost.core.plan.EvenSpacing;
import waypost.core.plan.PlanRules;
import waypost.core.problem.Problem;
import waypost.core.score.Ranges;
import waypost.core.score.Scorer;

/** One run of one contender. Prints seconds and objective for even spacing and each better plan, checked and rescored. */
public final class Trial {
    private Trial() {}

    /** Takes the contender, the problem file and the seconds. */
    public static void main(String[] args) throws IOException {
        Problem problem = Problems.read(Path.of(args[1]));
        Finds finds = new Finds(Double.parseDouble(args[2]));
        Contender.valueOf(args[0]).run(problem, finds);

        Ranges ranges = Ranges.of(problem);
        Scorer scorer = Scorer.of(problem);
        System.out.println("0 " + ranges.objective(scorer.totals(EvenSpacing.cells(problem)), problem.flowWeight()));
        for (Finds.Find find : finds.list()) {
            PlanRules.findViolation(problem, find.cells()).ifPresent(violation -> {
                throw new IllegalStateException(args[0] + " broke a rule: " + violation);
            });
            System.out.println(find.atS() + " " + ranges.objective(scorer.totals(find.cells()), problem.flowWeight()));
        }
    }
}
