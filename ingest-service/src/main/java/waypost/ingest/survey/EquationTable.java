package waypost.ingest.survey;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.Equations;
import waypost.ingest.road.Equations.Equation;
import waypost.ingest.road.Pile;
import waypost.ingest.road.PileColumn;
import waypost.ingest.road.Piles;
import waypost.ingest.road.Unit;
import waypost.ingest.table.Table;
import waypost.ingest.table.TextFile;
import waypost.ingest.table.Upload;

/** Reads station equations: typed as back = ahead, or in a table with those two columns. */
final class EquationTable {
    private static final int MOST_EQUATIONS = 200;
    private static final int MOST_CHARS = 100_000;
    private static final List<String> BACK = List.of("back", "back_station", "back_pile", "断前桩号", "断链前桩号");
    private static final List<String> AHEAD = List.of("ahead", "ahead_station", "ahead_pile", "断后桩号", "断链后桩号");
    private static final Pattern BETWEEN_EQUATIONS = Pattern.compile("[;\\r\\n]");

    private EquationTable() {}

    static Equations read(Upload file, Unit unit) {
        List<Equation> list = new ArrayList<>();
        Consumer<Equation> add = equation -> {
            if (list.size() == MOST_EQUATIONS) {
                throw file.tooLarge(Words.count(MOST_EQUATIONS, "equation"), "Keep those on the corridor.");
            }
            list.add(equation);
        };
        String firstLine =
                folded(TextFile.head(file)).strip().lines().findFirst().orElse("");
        // A spreadsheet may start its table with a line such as sep=;
        if (firstLine.contains("=") && !firstLine.startsWith("sep=")) {
            BETWEEN_EQUATIONS
                    .splitAsStream(folded(TextFile.read(file, MOST_CHARS)))
                    .filter(text -> !text.isBlank())
                    .forEach(text -> add.accept(parse(file, text.strip(), unit)));
        } else {
            Table table = Table.open(
                    file, Stream.concat(BACK.stream(), AHEAD.stream()).toList());
            if (table.matches() == 0) {
                throw file.refuse(
                        "it holds no station equation. Write each like K12+400 = K12+345, or send a table with the columns back and ahead.");
            }
            var back = new PileColumn(table.get(BACK), unit);
            var ahead = new PileColumn(table.get(AHEAD), unit);
            table.forEachRow(row -> add.accept(new Equation(back.readMm(row), ahead.readMm(row))));
        }
        return new Equations(ordered(
                file,
                list.stream()
                        .filter(one -> one.backMm() != one.aheadMm())
                        .distinct()
                        .toList(),
                unit));
    }

    private static String folded(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC);
    }

    private static Equation parse(Upload file, String text, Unit unit) {
        List<Optional<Pile>> sides = Stream.of(text.split("=", -1))
                .map(side -> Pile.parse(side, unit))
                .toList();
        if (sides.size() != 2 || sides.stream().anyMatch(Optional::isEmpty)) {
            throw file.refuse(Words.quote(text)
                    + " is not a station equation. Write the back pile and the ahead pile, like K12+400 = K12+345.");
        }
        Pile left = sides.get(0).orElseThrow();
        Pile right = sides.get(1).orElseThrow();
        return left.side().equals("ahead") || right.side().equals("back")
                ? new Equation(right.mm(), left.mm())
                : new Equation(left.mm(), right.mm());
    }

    /** The given order counts where it is possible, since a count that restarts cannot be sorted. */
    private static List<Equation> ordered(Upload file, List<Equation> given, Unit unit) {
        List<Equation> list = firstClash(given).isEmpty()
                ? given
                : given.stream()
                        .sorted(Comparator.comparingLong(Equation::backMm))
                        .toList();
        firstClash(list).ifPresent(i -> {
            throw file.refuse("after one equation the count goes on from "
                    + Piles.format(list.get(i - 1).aheadMm(), unit)
                    + ", so it never reaches the next, at "
                    + Piles.format(list.get(i).backMm(), unit)
                    + ". List them as the piles rise, each as back = ahead.");
        });
        return list;
    }

    private static OptionalInt firstClash(List<Equation> list) {
        return IntStream.range(1, list.size())
                .filter(i -> list.get(i).backMm() <= list.get(i - 1).aheadMm())
                .findFirst();
    }
}
