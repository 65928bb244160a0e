package waypost.ingest.request;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import waypost.core.problem.DrawnNoise;
import waypost.core.problem.InvalidProblemException;
import waypost.core.problem.Problem;
import waypost.core.problem.Sample;
import waypost.ingest.corridor.Sensor;
import waypost.ingest.dataset.DatasetEntity;
import waypost.ingest.field.Days;
import waypost.ingest.field.FieldMaker;
import waypost.ingest.field.Span;
import waypost.ingest.field.Window;
import waypost.ingest.readings.Clock;
import waypost.ingest.readings.Coverage;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.Chainage;
import waypost.ingest.solve.FixedSensors;
import waypost.ingest.solve.Period;
import waypost.ingest.solve.ProblemRole;
import waypost.ingest.solve.Setup;
import waypost.ingest.solve.SolveSettings;
import waypost.ingest.solve.TruthShares;

/** A request made whole: its settings with their defaults, and the problems that follow from the data. */
public record Question(Setup setup, Map<ProblemRole, Problem> problems) {
    private static final long MOST_VALUES = 8_000_000;

    public static Question of(
            SolveRequest request, DatasetEntity dataset, List<Sensor> fixedSensors, Days.Source readings) {
        Coverage data = dataset.coverage;
        Chainage chainage = dataset.corridor.chainage();
        var rules = new SettingRules(request, data, chainage.cellCount(), fixedSensors);
        Window window = WindowChoice.of(request, data);
        DayChoice choice = DayChoice.of(request, data.days());
        List<String> wanted = data.dated() ? choice.wanted(data.days()) : List.of(Clock.UNDATED.toString());
        if (wanted.isEmpty()) {
            throw noFitDay(List.of());
        }
        checkSize(chainage.cellCount(), window.lengthS() / window.periodS(), wanted.size());

        Days days = Days.derive(
                wanted, window, new FieldMaker(chainage, data, rules.smoothing()), dataset.corridor.zone(), readings);
        List<String> usable = List.copyOf(days.fieldByDay().keySet());
        DayChoice.Split split = data.dated() ? choice.split(usable) : new DayChoice.Split(List.of(), List.of());
        List<String> fitDays = data.dated() ? split.fit() : usable;
        if (fitDays.isEmpty()) {
            throw noFitDay(days.warnings());
        }
        SolveSettings settings = rules.settle(window, split);
        List<String> warnings = new ArrayList<>(days.warnings());
        if (!data.simulated()) {
            DayMix.warning(usable).ifPresent(warnings::add);
        }
        var setup = new Setup(
                settings,
                periods(days.span()),
                fixedSensors,
                data.hasFlow(),
                dataset.truth(settings.interpolation().words()),
                TruthShares.of(days.sources(), 1 - (double) data.measuredCells() / chainage.cellCount()),
                warnings);

        Map<ProblemRole, Problem> problems = new EnumMap<>(ProblemRole.class);
        Problem fit = problem(setup, chainage, days, fitDays);
        problems.put(ProblemRole.ofFitDays(settings), fit);
        if (settings.noise() == SolveSettings.Noise.DRAWN) {
            problems.put(ProblemRole.GIVEN, DrawnNoise.draw(fit, settings.seed()));
        }
        if (!split.test().isEmpty()) {
            problems.put(ProblemRole.TEST, problem(setup, chainage, days, split.test()));
        }
        return new Question(setup, problems);
    }

    private static Problem problem(Setup setup, Chainage chainage, Days days, List<String> chosen) {
        SolveSettings settings = setup.settings();
        List<Sample> samples = chosen.stream().map(days.fieldByDay()::get).toList();
        var rules = new RoadRules(settings, chainage);
        Problem.Builder problem = FixedSensors.add(
                        Problem.builder(), samples, settings.useFixedSensors() ? setup.fixedSensorCells() : new int[0])
                .mobileSensors(settings.mobileSensors())
                .cellLengthsM(chainage.cellLengthsM())
                .flowWeight(settings.flowWeight())
                .mobileError(settings.mobileError())
                .fixedError(settings.fixedError())
                .failureChance(settings.failureChance())
                .fusion(settings.fusion());
        try {
            return rules.addTo(problem).build();
        } catch (InvalidProblemException fault) {
            throw rules.refuse(fault.clash().orElseThrow(() -> fault));
        }
    }

    private static List<Period> periods(Span span) {
        return IntStream.range(0, span.periodCount())
                .mapToObj(p -> new Period(span.clockAt(p), span.clockAt(p + 1)))
                .toList();
    }

    private static void checkSize(int cells, int periods, int days) {
        if ((long) cells * periods * days > MOST_VALUES) {
            throw Refusal.invalid(
                    "periodMinutes",
                    Words.count(cells, "cell") + " times " + Words.count(periods, "period") + " times "
                            + Words.count(days, "day") + " is over the limit of " + Words.count(MOST_VALUES, "value")
                            + ". Choose longer periods, fewer hours or fewer days.");
        }
    }

    private static Refusal noFitDay(List<String> warnings) {
        List<String> sentences = new ArrayList<>(List.of("No day is left to fit the plan to."));
        warnings.stream()
                .filter(warning -> warning.toLowerCase(Locale.ROOT).contains("left out"))
                .limit(3)
                .forEach(sentences::add);
        sentences.add("Put at least one usable day in fitDays.");
        return Refusal.invalid("fitDays", String.join(" ", sentences));
    }
}
