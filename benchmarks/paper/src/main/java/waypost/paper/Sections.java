package waypost.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jfree.data.xy.XYSeries;
import org.jspecify.annotations.Nullable;
import waypost.core.score.Scorer;
import waypost.core.score.SectionEstimate;

/** Four mobile sensors among the six fixed ones, section by section: the paper's table 5, and figures 10 and 11. */
final class Sections {
    private static final Case FOUR = Case.added(Sensors.MOBILE, 4);
    private static final List<Integer> PAPERS_VISITS = List.of(13, 20, 26, 19, 12, 21, 9);
    private static final int THIRD = 2;

    /** A source gives null for a period in which it has no sensor in the section. */
    record Source(String title, Function<SectionEstimate, @Nullable Double> value) {}

    record Measure(String title, ToDoubleFunction<SectionEstimate> truth, List<Source> sources) {}

    static final Measure SPEED = new Measure(
            "Speed, km/h",
            SectionEstimate::trueSpeedKmh,
            List.of(
                    new Source("Mobile", SectionEstimate::mobileSpeedKmh),
                    new Source("Fixed", SectionEstimate::fixedSpeedKmh),
                    new Source("Fused", SectionEstimate::fusedSpeedKmh)));
    static final Measure FLOW = new Measure(
            "Flow, vehicles in a period",
            SectionEstimate::trueFlow,
            List.of(
                    new Source("Mobile", SectionEstimate::mobileFlow),
                    new Source("Fixed", SectionEstimate::fixedFlow),
                    new Source("Fused", SectionEstimate::fusedFlow)));

    private final Problems problems;
    private final Plans plans;

    Sections(Problems problems, Plans plans) {
        this.problems = problems;
        this.plans = plans;
    }

    Table visits() {
        var table = new Table(
                "Table 5. Visits to each section",
                "Section",
                "Cells",
                "The paper",
                Way.PRINTED.title,
                Way.SOLVED.title);
        for (int section = 0; section < PAPERS_VISITS.size(); section++) {
            SectionEstimate any = list(Way.SOLVED, section).get(0);
            table.add(
                    section + 1,
                    any.fromCell() + " to " + any.toCell(),
                    PAPERS_VISITS.get(section),
                    visits(Way.PRINTED, section),
                    visits(Way.SOLVED, section));
        }
        return table;
    }

    /** Of the fresh runs it draws the first. */
    Figure draw(Measure measure) {
        List<Source> sources = new ArrayList<>(measure.sources);
        sources.add(new Source("True", measure.truth::applyAsDouble));
        return new Figure("period").addRow(measure.title, way -> {
            List<SectionEstimate> periods = list(way, THIRD).subList(0, plans.cells(FOUR, way).length);
            return sources.stream().map(source -> line(source, periods)).toList();
        });
    }

    Table misses() {
        var table = new Table(
                "Mean miss in section 3: mobile, fixed, fused",
                "Measure",
                Way.PRINTED.title,
                Way.SOLVED.title,
                Way.FRESH.title);
        for (Measure measure : List.of(SPEED, FLOW)) {
            table.add(
                    measure.title,
                    misses(measure, Way.PRINTED),
                    misses(measure, Way.SOLVED),
                    misses(measure, Way.FRESH));
        }
        return table;
    }

    private String misses(Measure measure, Way way) {
        List<SectionEstimate> periods = list(way, THIRD);
        return String.join(
                ", ",
                measure.sources.stream()
                        .map(source -> meanMiss(source, measure, periods))
                        .toList());
    }

    private static String meanMiss(Source source, Measure measure, List<SectionEstimate> periods) {
        double sum = 0;
        int count = 0;
        for (SectionEstimate period : periods) {
            Double value = source.value.apply(period);
            if (value != null) {
                sum += Math.abs(value - measure.truth.applyAsDouble(period));
                count++;
            }
        }
        return count == 0 ? "none" : String.format(Locale.ROOT, "%.1f", sum / count);
    }

    private static XYSeries line(Source source, List<SectionEstimate> periods) {
        var line = new XYSeries(source.title);
        for (int i = 0; i < periods.size(); i++) {
            line.add(i + 1, source.value.apply(periods.get(i)));
        }
        return line;
    }

    private int visits(Way way, int section) {
        return list(way, section).stream()
                .mapToInt(SectionEstimate::mobileCount)
                .sum();
    }

    /** One section in every period, run after run. */
    private List<SectionEstimate> list(Way way, int section) {
        Scorer scorer = Scorer.of(way == Way.FRESH ? problems.freshReadings(FOUR) : problems.fitted(FOUR));
        int[][] cells = plans.cells(FOUR, way);
        return IntStream.range(0, scorer.problem().samples().size())
                .boxed()
                .flatMap(run -> IntStream.range(0, cells.length)
                        .mapToObj(period ->
                                scorer.listSections(run, period, cells[period]).get(section)))
                .toList();
    }
}
