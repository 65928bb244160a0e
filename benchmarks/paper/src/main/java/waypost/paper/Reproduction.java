package waypost.paper;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the paper's figures and tables, under its numbers, into the folder that holds the simulated traffic. */
public final class Reproduction {
    private Reproduction() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        var problems = new Problems(folder.resolve("runs"), Integer.parseInt(arguments[1]));
        var plans = new Plans(folder.resolve("plans"), problems);
        var scores = new Scores(problems, plans);
        var sweeps = new Sweeps(scores);
        var sections = new Sections(problems, plans);
        var routes = new Routes(plans);

        write(folder, 4, sweeps.mobileAgainstFixed());
        write(folder, 5, sweeps.freeAgainstCongested());
        write(folder, 6, sweeps.mobileAgainstFixedInEachTraffic());
        write(folder, 7, sweeps.periods());
        write(folder, 8, sweeps.precisions());
        write(folder, 9, sweeps.added());
        write(folder, 10, sections.draw(Sections.SPEED));
        write(folder, 11, sections.draw(Sections.FLOW));
        Files.writeString(folder.resolve("scores.csv"), scores.toCsv());
        Files.writeString(
                folder.resolve("tables.md"),
                Stream.of(
                                routes.cells(Way.PRINTED),
                                routes.cells(Way.SOLVED),
                                routes.overlap(),
                                sections.visits(),
                                sections.misses())
                        .map(Table::toString)
                        .collect(Collectors.joining()));
    }

    private static void write(Path folder, int number, Figure figure) throws IOException {
        figure.write(folder.resolve("paper-" + number + ".png"));
        System.err.println("drew figure " + number);
    }
}
