package waypost.ingest.field;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import waypost.core.problem.Sample;
import waypost.ingest.readings.Caveats;
import waypost.ingest.readings.Clock;
import waypost.ingest.readings.Coverage;
import waypost.ingest.readings.Series;
import waypost.ingest.readings.Sources;
import waypost.ingest.refusal.Refusal;

/** The fields of the days that can be used in a window, in order, with a warning for each that cannot. */
public record Days(Map<String, Sample> fieldByDay, Span span, Sources sources, List<String> warnings) {
    private static final String RULE = "Only gaps of up to 5 km or 30 minutes are filled.";

    /** Gives the series of the local days from the first to the last, in the order of their days. */
    public interface Source {
        List<Series> list(LocalDate first, LocalDate last);
    }

    private record Usable(String day, Span span, DayField.Filled field) {}

    /** Undated data has the one day {@link Clock#UNDATED}. */
    public static Days derive(List<String> days, Window window, FieldMaker maker, ZoneId zone, Source source) {
        Coverage coverage = maker.coverage();
        List<Usable> usable = new ArrayList<>();
        List<String> empty = new ArrayList<>();
        Map<String, String> reasonByDay = new TreeMap<>();
        for (String day : days) {
            LocalDate date = LocalDate.parse(day);
            Span span = window.on(date, coverage.dated() ? zone : ZoneOffset.UTC);
            DayField field = maker.derive(seriesFor(date, window, coverage, source), span);
            if (field instanceof DayField.Filled filled) {
                usable.add(new Usable(day, span, filled));
            } else if (field instanceof DayField.Holed holed) {
                reasonByDay.put(day, holed.reason());
            } else {
                empty.add(day);
            }
        }
        if (usable.isEmpty()) {
            throw noDay(reasonByDay, window, coverage);
        }
        // Days go into one problem only with the same periods, so a day whose clock changes can only stand alone.
        Usable model = usable.stream()
                .filter(day -> !day.span.clockChanges())
                .findFirst()
                .orElse(usable.get(0));
        Predicate<Usable> odd = day -> day.span.clockChanges() && !day.day.equals(model.day);
        usable.stream()
                .filter(odd)
                .forEach(day -> reasonByDay.put(
                        day.day,
                        "its clock changes between " + window.toString().replace(" to ", " and ")));
        usable.removeIf(odd);
        Map<String, Sample> fieldByDay = new LinkedHashMap<>();
        usable.forEach(day -> fieldByDay.put(day.day, day.field.sample()));
        Sources sources = usable.stream().map(day -> day.field.sources()).reduce(Sources.NONE, Sources::plus);
        return new Days(fieldByDay, model.span, sources, warnings(sources, empty, reasonByDay, window));
    }

    private static List<Series> seriesFor(LocalDate day, Window window, Coverage coverage, Source source) {
        boolean overnight = window.fromS() + window.lengthS() > Clock.DAY_S;
        if (!coverage.dated()) {
            // Undated times go round: the morning that they hold also follows their evening.
            List<Series> all = source.list(day, day);
            return Stream.concat(
                            all.stream(),
                            all.stream().filter(series -> overnight).map(series -> series.shifted(Clock.DAY_S)))
                    .toList();
        }
        boolean reachesBack = window.fromS() < coverage.intervalS();
        return source.list(day.minusDays(reachesBack ? 1 : 0), day.plusDays(overnight ? 1 : 0));
    }

    private static List<String> warnings(
            Sources sources, List<String> empty, Map<String, String> reasonByDay, Window window) {
        List<String> warnings = new ArrayList<>();
        reasonByDay.forEach((day, reason) -> warnings.add(day + " is left out: " + reason + "."));
        if (!empty.isEmpty()) {
            warnings.add("Left out, with no readings from " + window + ": " + String.join(", ", empty) + ".");
        }
        Caveats.imputed(sources, "the readings in these hours").ifPresent(warnings::add);
        Caveats.filled(sources, "the readings in these hours").ifPresent(warnings::add);
        return warnings;
    }

    private static Refusal noDay(Map<String, String> reasonByDay, Window window, Coverage coverage) {
        String covered = "The data covers " + Clock.format(coverage.fromS()) + " to " + Clock.format(coverage.toS());
        if (reasonByDay.isEmpty()) {
            return Refusal.invalid(
                    "from", "There are no readings from " + window + ". " + covered + ": choose hours within that.");
        }
        Map.Entry<String, String> first = reasonByDay.entrySet().iterator().next();
        String hole = coverage.dated()
                ? "No day can be used from " + window + ". On " + first.getKey() + ", "
                : "The data cannot be used from " + window + ": ";
        return Refusal.invalid(
                "from",
                hole + first.getValue() + ". " + RULE + " " + covered + ": choose other hours, or add readings.");
    }
}
