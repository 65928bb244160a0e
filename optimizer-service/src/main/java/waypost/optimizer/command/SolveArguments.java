package waypost.optimizer.command;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import waypost.core.solve.SolveOptions;
import waypost.core.solve.SolverName;

/** The command line of {@code waypost solve}. */
record SolveArguments(String problemPath, SolveOptions options) {
    static final String USAGE =
            "waypost solve PROBLEM [--seconds S] [--steps N] [--seed N] [--threads N] [--solver NAME]";

    private static final List<String> FLAGS = List.of("--seconds", "--steps", "--seed", "--threads", "--solver");
    private static final double MIN_SECONDS = 0.01;
    private static final int MAX_THREADS = 1024;

    /** A repeatable plan depends on the threads, so their default must not depend on the machine. */
    private static final int REPEATABLE_THREADS = 2;

    static SolveArguments parse(List<String> args) throws UsageException {
        Map<String, String> flags = new HashMap<>();
        List<String> files = new ArrayList<>();
        for (Iterator<String> rest = args.iterator(); rest.hasNext(); ) {
            String arg = rest.next();
            String[] flag = arg.split("=", 2);
            if (!arg.startsWith("-")) {
                files.add(arg);
            } else if (!FLAGS.contains(flag[0])) {
                throw new UsageException("there is no option '" + flag[0] + "'. Usage: " + USAGE);
            } else if (flag.length == 1 && !rest.hasNext()) {
                throw new UsageException(arg + " needs a value. Usage: " + USAGE);
            } else {
                flags.put(flag[0], flag.length == 2 ? flag[1] : rest.next());
            }
        }
        if (files.size() != 1) {
            throw new UsageException("give one problem file, not " + files.size() + ". Usage: " + USAGE);
        }
        String steps = flags.get("--steps");
        int threads = steps == null ? Runtime.getRuntime().availableProcessors() : REPEATABLE_THREADS;
        boolean timed = steps == null || flags.containsKey("--seconds");
        return new SolveArguments(
                files.get(0),
                new SolveOptions(
                        solver(flags.getOrDefault("--solver", SolverName.ROUTES.id())),
                        timed ? seconds(flags.getOrDefault("--seconds", "5")) : Double.POSITIVE_INFINITY,
                        steps == null ? SolveOptions.NO_STEP_LIMIT : steps(steps),
                        wholeNumber("--seed", flags.getOrDefault("--seed", "1")),
                        threads(flags.getOrDefault("--threads", String.valueOf(threads)))));
    }

    private static SolverName solver(String text) throws UsageException {
        return SolverName.find(text).orElseThrow(() -> {
            List<String> names =
                    Stream.of(SolverName.values()).map(SolverName::id).toList();
            return badValue("--solver", text, String.join(" or ", names));
        });
    }

    private static double seconds(String text) throws UsageException {
        double seconds;
        try {
            seconds = new BigDecimal(text).doubleValue(); // Double.parseDouble would take "5d" and "NaN"
        } catch (NumberFormatException e) {
            seconds = Double.NaN;
        }
        if (seconds >= MIN_SECONDS && Double.isFinite(seconds)) {
            return seconds;
        }
        throw badValue("--seconds", text, "a number from " + MIN_SECONDS + " up");
    }

    private static long steps(String text) throws UsageException {
        long steps = wholeNumber("--steps", text);
        if (steps < 1 || steps == SolveOptions.NO_STEP_LIMIT) {
            throw badValue("--steps", text, "a whole number from 1 up; a million take about a second");
        }
        return steps;
    }

    private static int threads(String text) throws UsageException {
        long threads = wholeNumber("--threads", text);
        if (threads < 1 || threads > MAX_THREADS) {
            throw badValue("--threads", text, "a whole number from 1 to " + MAX_THREADS);
        }
        return (int) threads;
    }

    private static long wholeNumber(String flag, String text) throws UsageException {
        try {
            return Long.parseLong(text);
        } catch (NumberFormatException e) {
            throw badValue(flag, text, "a whole number");
        }
    }

    private static UsageException badValue(String flag, String text, String remedy) {
        return new UsageException(flag + " is '" + text + "'; use " + remedy + ".");
    }
}
