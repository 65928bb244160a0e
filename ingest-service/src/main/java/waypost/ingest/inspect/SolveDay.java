package waypost.ingest.inspect;

import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import waypost.core.problem.Problem;
import waypost.core.problem.Sample;
import waypost.core.score.Scorer;
import waypost.core.score.SectionEstimate;
import waypost.ingest.refusal.Fields;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.ingest.solve.ProblemRole;
import waypost.ingest.solve.ProblemStore;
import waypost.ingest.solve.Setup;
import waypost.ingest.solve.SolveEntity;
import waypost.ingest.solve.SolveSettings;

/** One day of a solve, with its true readings. {@code day} is null for undated data. */
record SolveDay(@Nullable String day, Problem problem, int sampleIndex, Setup setup) {

    /** The day that was asked for; by default the first test day, else the first fit day. */
    static SolveDay of(SolveEntity solve, @Nullable String asked, ProblemStore problems) {
        SolveSettings settings = solve.setup.settings();
        List<String> days = Stream.concat(settings.testDays().stream(), settings.fitDays().stream())
                .toList();
        String day = Fields.optional(asked).orElse(days.isEmpty() ? null : days.get(0));
        if (day == null) {
            return new SolveDay(null, problems.get(solve.id, ProblemRole.ofFitDays(settings)), 0, solve.setup);
        }
        if (!days.contains(day)) {
            String remedy = days.isEmpty()
                    ? "Its data has no dates: leave day out."
                    : "Choose among " + Words.list(new TreeSet<>(days)) + ".";
            throw Refusal.invalid("day", "day " + Words.quote(day) + " is no day of this solve. " + remedy);
        }
        return settings.testDays().contains(day)
                ? new SolveDay(
                        day,
                        problems.get(solve.id, ProblemRole.TEST),
                        settings.testDays().indexOf(day),
                        solve.setup)
                : new SolveDay(
                        day,
                        problems.get(solve.id, ProblemRole.ofFitDays(settings)),
                        settings.fitDays().indexOf(day),
                        solve.setup);
    }

    Sample sample() {
        return problem.samples().get(sampleIndex);
    }

    /** For each period, its sections as the sensors in {@code cells} would report them. */
    List<List<SectionEstimate>> listSections(int[][] cells) {
        Scorer scorer = Scorer.of(problem.toBuilder().samples(List.of(sample())).build());
        return IntStream.range(0, cells.length)
                .mapToObj(period -> scorer.listSections(0, period, cells[period]))
                .toList();
    }

    /** Vehicles per hour from vehicles per period; null where the data has no flow. */
    @Nullable
    Double toVph(@Nullable Double flow) {
        return flow == null || !setup.hasFlow()
                ? null
                : flow * 60 / setup.settings().periodMinutes();
    }
}
