package waypost.ingest.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import waypost.ingest.refusal.Fields;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.ingest.request.SolveRequest;
import waypost.ingest.solve.SolveEntity;
import waypost.ingest.solve.SolveSettings;

/** The solves that make a study. */
final class Design {
    private static final int MOST_VALUES = 40;
    private static final double LONGEST_DEFAULT_S = 2;
    private static final double HIGHEST_PRICE = 1e12;

    /** One solve of a study. {@code permanent} sensors stay put, and are as precise as the fixed ones. */
    record Run(double value, boolean permanent, String name, SolveRequest request) {}

    private Design() {}

    /** {@code room} is the most sensors that the rules of the road allow. */
    static List<Run> list(StudyKind kind, StudyRequest asked, SolveEntity from, int room) {
        SolveSettings settings = from.setup.settings();
        if (kind == StudyKind.FLOW && !from.setup.hasFlow()) {
            throw Refusal.invalid(
                    "kind", "This dataset has no flow to weigh against the error. Upload data with a count column.");
        }
        if (kind == StudyKind.PERMANENT) {
            checkPrice("mobilePrice", asked.mobilePrice);
            checkPrice("permanentPrice", asked.permanentPrice);
        }
        List<Run> runs = new ArrayList<>();
        for (double value : values(kind, asked, from, room)) {
            for (boolean permanent : kind == StudyKind.PERMANENT ? List.of(false, true) : List.of(false)) {
                SolveRequest request = SolveRequest.like(from.dataset.id, settings);
                request.seconds =
                        Objects.requireNonNullElse(asked.seconds, Math.min(LONGEST_DEFAULT_S, settings.seconds()));
                runs.add(new Run(value, permanent, vary(request, kind, value, permanent, settings), request));
            }
        }
        return runs;
    }

    /** Sets the value in the request, and gives its words. */
    private static String vary(
            SolveRequest request, StudyKind kind, double value, boolean permanent, SolveSettings settings) {
        if (permanent) {
            request.minStep = 0;
            request.maxStep = 0;
            request.mobileError = settings.fixedError();
        }
        return switch (kind) {
            case SENSORS, PERMANENT -> {
                request.mobileSensors = whole(value);
                yield Words.count(whole(value), permanent ? "permanent detector" : "sensor");
            }
            case PERIOD -> {
                request.periodMinutes = whole(value);
                // A second of error in a longer period is worth more.
                request.moveCostS = request.moveCostS == null
                        ? null
                        : Double.valueOf(request.moveCostS * settings.periodMinutes() / Math.max(1, value));
                yield "Periods of " + Words.count(whole(value), "minute");
            }
            case PRECISION -> {
                request.mobileError = value;
                yield "Sensors off by " + Words.number(100 * value) + "%";
            }
            case FLOW -> {
                request.flowWeight = value;
                yield "A weight of " + Words.number(value) + " on flow";
            }
        };
    }

    private static List<Double> values(StudyKind kind, StudyRequest asked, SolveEntity from, int room) {
        List<Double> values = asked.values == null ? defaults(kind, from, room) : asked.values;
        if (values.isEmpty() || values.size() > MOST_VALUES || values.stream().anyMatch(Objects::isNull)) {
            throw Refusal.invalid(
                    "values", "values must hold 1 to " + MOST_VALUES + " numbers. Leave it out for the usual ones.");
        }
        List<Double> rising = values.stream().distinct().sorted().toList();
        if (kind == StudyKind.PERIOD && rising.stream().anyMatch(minutes -> minutes % rising.get(0) != 0)) {
            throw Refusal.invalid(
                    "values",
                    "Every plan is judged on the shortest period, so the others must be multiples of it. Give minutes such as 10, 20 and 30.");
        }
        return rising;
    }

    private static List<Double> defaults(StudyKind kind, SolveEntity from, int room) {
        SolveSettings settings = from.setup.settings();
        int most = Math.min(
                Math.min(room, 500), Math.max(kind == StudyKind.SENSORS ? 18 : 10, 2 * settings.mobileSensors()));
        int step = (most + 19) / 20;
        return switch (kind) {
            case SENSORS, PERMANENT ->
                IntStream.iterate(Math.max(step, settings.pinnedCells().size()), n -> n <= most, n -> n + step)
                        .asDoubleStream()
                        .boxed()
                        .toList();
            case PERIOD ->
                IntStream.of(1, 2, 3, 6)
                        .filter(times -> times <= from.setup.periods().size())
                        .mapToObj(times -> (double) times * settings.periodMinutes())
                        .toList();
            case PRECISION -> List.of(0.01, 0.03, 0.05, 0.10, 0.15, 0.20);
            case FLOW -> List.of(0.0, 0.02, 0.05, 0.1, 0.25, 0.5, 1.0);
        };
    }

    private static int whole(double value) {
        if (value % 1 != 0 || Math.abs(value) > 1e6) {
            throw Refusal.invalid(
                    "values", "values holds " + Words.number(value) + ". Give whole numbers for this study.");
        }
        return (int) value;
    }

    private static void checkPrice(String field, @Nullable Double price) {
        if (price == null) {
            throw Fields.missing(field, "the price of one sensor, in any currency");
        }
        Fields.between(field, price, 0.01, HIGHEST_PRICE);
    }
}
