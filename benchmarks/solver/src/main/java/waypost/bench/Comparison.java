package waypost.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import waypost.bench.peers.Contender;
import waypost.core.problem.Problem;

/** Races Waypost against its peers, prints a Markdown table and draws shortfall against time. */
public final class Comparison {
    private static final List<String> GENERATED = List.of("drawn-m1-7", "drawn-m2-9");

    private Comparison() {}

    /** Takes the longest budget in seconds, and a folder of problem files in place of generated ones. */
    public static void main(String[] args) throws IOException, InterruptedException {
        double seconds = args.length > 0 ? Double.parseDouble(args[0]) : 100;
        Path results = Path.of(System.getProperty("results"));
        List<Race> races = new ArrayList<>();
        for (Path file : args.length > 1 ? listFiles(Path.of(args[1])) : generate(results)) {
            races.add(Race.run(file, seconds));
        }
        printTable(races, seconds);
        Plot.draw(races, seconds, results.resolve("peers.png"));
        System.err.println("The plot is " + results.resolve("peers.png"));
    }

    private static List<Path> generate(Path folder) throws IOException {
        Map<String, Problem> problems = Problems.listMixed(1);
        List<Path> files = new ArrayList<>();
        for (String name : GENERATED) {
            files.add(Problems.write(Objects.requireNonNull(problems.get(name)), folder, name));
        }
        return files;
    }

    private static List<Path> listFiles(Path folder) throws IOException {
        List<Path> problems = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                try {
                    Problems.read(file);
                    problems.add(file);
                } catch (RuntimeException fault) {
                    System.err.println("Left out: " + fault.getMessage());
                }
            }
        }
        return problems;
    }

    private static void printTable(List<Race> races, double seconds) {
        System.out.printf(
                Locale.ROOT, "| Shortfall, %%, after %s, %s and %s s |", seconds / 100, seconds / 10, seconds);
        races.forEach(race -> System.out.print(" " + race.name() + " |"));
        System.out.println("\n|---|" + "---|".repeat(races.size()));
        for (Contender contender : Contender.values()) {
            System.out.print("| " + contender.title + " |");
            for (Race race : races) {
                System.out.print(DoubleStream.of(seconds / 100, seconds / 10, seconds)
                        .limit(contender == Contender.WAYPOST ? 2 : 3)
                        .mapToObj(atS -> String.format(Locale.ROOT, "%.2f", race.shortfall(contender, atS)))
                        .collect(Collectors.joining(", ", " ", " |")));
            }
            System.out.println();
        }
    }
}
