package waypost.optimizer;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.util.List;
import waypost.optimizer.command.SolveCommand;

/** Runs the worker or, given {@code solve}, the command, which is spared Quarkus's boot. */
@QuarkusMain
public final class Main {
    private Main() {}

    public static void main(String... args) {
        if (args.length > 0 && args[0].equals("solve")) {
            System.exit(
                    new SolveCommand(System.out, System.err).run(List.of(args).subList(1, args.length)));
        }
        Quarkus.run(args);
    }
}
