package waypost.paper;

import static waypost.paper.Sensors.EVEN;
import static waypost.paper.Sensors.FIXED;
import static waypost.paper.Sensors.MOBILE;
import static waypost.paper.Sensors.MOBILE_3;
import static waypost.paper.Sensors.MOBILE_5;
import static waypost.paper.Sensors.PARKED;
import static waypost.paper.Traffic.CONGESTED;
import static waypost.paper.Traffic.FREE;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.data.xy.XYSeries;
import waypost.paper.Scores.Score;

/** The experiments that vary one number: the paper's figures 4 to 9. */
final class Sweeps {
    private static final List<Integer> ALONE = between(6, 18);
    private static final List<Sensors> KINDS = List.of(MOBILE, FIXED, PARKED, EVEN);
    private static final String ERROR = "Error, s per period";
    private static final String OBJECTIVE = "Objective f";

    private record Line(String title, IntFunction<Case> at) {}

    private final Scores scores;

    Sweeps(Scores scores) {
        this.scores = scores;
    }

    Figure mobileAgainstFixed() {
        return new Figure("sensors")
                .addRow(ERROR, row(ALONE, alone(FREE, KINDS), Score::errorS))
                .addRow("Flow seen, vehicles an hour", row(ALONE, alone(FREE, KINDS), Score::flowVph))
                .addRow(OBJECTIVE, row(ALONE, alone(FREE, KINDS), Score::objective));
    }

    Figure freeAgainstCongested() {
        List<Line> lines = Stream.of(FREE, CONGESTED)
                .map(traffic -> new Line("Mobile, " + traffic.word(), count -> Case.alone(traffic, MOBILE, count)))
                .toList();
        return errorAndObjective("sensors", ALONE, lines);
    }

    Figure mobileAgainstFixedInEachTraffic() {
        var figure = new Figure("sensors");
        for (Traffic traffic : Traffic.values()) {
            figure.addRow(OBJECTIVE + ", " + traffic.word(), row(ALONE, alone(traffic, KINDS), Score::objective));
        }
        return figure;
    }

    Figure periods() {
        return errorAndObjective(
                "minutes in a period",
                List.of(10, 15, 20, 30),
                lines(KINDS, (kind, minutes) -> Case.alone(FREE, kind, 10).withPeriod(minutes)));
    }

    Figure precisions() {
        return errorAndObjective("sensors", ALONE, alone(FREE, List.of(MOBILE, MOBILE_5, MOBILE_3)));
    }

    Figure added() {
        return errorAndObjective("sensors added", between(1, 10), lines(KINDS, Case::added));
    }

    private Figure errorAndObjective(String xLabel, List<Integer> xs, List<Line> lines) {
        return new Figure(xLabel)
                .addRow(ERROR, row(xs, lines, Score::errorS))
                .addRow(OBJECTIVE, row(xs, lines, Score::objective));
    }

    private Function<Way, List<XYSeries>> row(List<Integer> xs, List<Line> lines, ToDoubleFunction<Score> measure) {
        return way -> lines.stream()
                .map(line -> {
                    double[] ys = xs.parallelStream()
                            .mapToDouble(x -> measure.applyAsDouble(scores.get(line.at.apply(x), way)))
                            .toArray();
                    var series = new XYSeries(line.title);
                    IntStream.range(0, ys.length).forEach(i -> series.add((double) xs.get(i), ys[i]));
                    return series;
                })
                .toList();
    }

    private static List<Line> alone(Traffic traffic, List<Sensors> kinds) {
        return lines(kinds, (kind, count) -> Case.alone(traffic, kind, count));
    }

    private static List<Line> lines(List<Sensors> kinds, BiFunction<Sensors, Integer, Case> at) {
        return kinds.stream()
                .map(kind -> new Line(kind.title, x -> at.apply(kind, x)))
                .toList();
    }

    private static List<Integer> between(int first, int last) {
        return IntStream.rangeClosed(first, last).boxed().toList();
    }
}
