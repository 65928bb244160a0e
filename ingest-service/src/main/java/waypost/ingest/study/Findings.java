package waypost.ingest.study;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import waypost.ingest.refusal.Words;

/** Reads a study's curve. The points all have results, and rise in their values. */
final class Findings {
    /** A curve that falls by less than this share is flat, within the noise of a few days' traffic. */
    private static final double TELLING_SHARE = 0.1;

    private Findings() {}

    /** The point that lies furthest below the straight line from the first point to the best. */
    static Optional<Point> knee(List<Point> points) {
        if (points.size() < 3) {
            return Optional.empty();
        }
        Point first = points.get(0);
        Point best = Collections.min(points, Comparator.comparingDouble(Findings::leastErrorS));
        double fallS = leastErrorS(first) - leastErrorS(best);
        if (fallS <= TELLING_SHARE * leastErrorS(first)) {
            return Optional.empty();
        }
        ToDoubleFunction<Point> belowLineS = point -> leastErrorS(first)
                - leastErrorS(point)
                - fallS
                        * (point.value() - first.value())
                        / (points.get(points.size() - 1).value() - first.value());
        return points.stream()
                .max(Comparator.comparingDouble(belowLineS))
                .filter(point -> belowLineS.applyAsDouble(point) > TELLING_SHARE * fallS);
    }

    static Optional<Point> fewest(List<Point> points, double targetErrorS) {
        return points.stream()
                .filter(point -> !point.permanent() && leastErrorS(point) <= targetErrorS)
                .findFirst();
    }

    static String describe(StudyKind kind, List<Point> points) {
        Point first = points.get(0);
        Point last = points.get(points.size() - 1);
        return switch (kind) {
            case SENSORS ->
                knee(points)
                        .map(knee -> "Gains flatten from " + sensors(knee) + ", with an error of "
                                + seconds(leastErrorS(knee)) + "; with " + Words.whole(last.value()) + " it is "
                                + seconds(leastErrorS(last)) + ".")
                        .orElseGet(() -> "The error is " + seconds(leastErrorS(first)) + " with " + sensors(first)
                                + " and " + seconds(leastErrorS(last)) + " with " + Words.whole(last.value())
                                + ", with no clear knee.");
            case PERIOD ->
                "The error is " + seconds(errorS(first)) + " if sensors may move every "
                        + Words.count((long) first.value(), "minute") + ", and " + seconds(errorS(last)) + " if every "
                        + Words.whole(last.value()) + ".";
            case PRECISION ->
                "The error is " + seconds(errorS(first)) + " with sensors that are off by "
                        + Words.number(100 * first.value()) + "%, and " + seconds(errorS(last)) + " at "
                        + Words.number(100 * last.value()) + "%.";
            case FLOW ->
                "Seeing " + Words.whole(Objects.requireNonNull(last.flow())) + " vehicles a period instead of "
                        + Words.whole(Objects.requireNonNull(first.flow())) + " takes the error from "
                        + seconds(errorS(first)) + " to " + seconds(errorS(last)) + ".";
            case PERMANENT -> compareAtEqualCost(points);
        };
    }

    /** At the largest budget that both kinds were tried up to. */
    private static String compareAtEqualCost(List<Point> points) {
        Map<Boolean, Double> dearest =
                points.stream().collect(Collectors.toMap(Point::permanent, Findings::cost, Math::max));
        double budget = Collections.min(dearest.values());
        Function<Boolean, Optional<Point>> bestOfKind = permanent -> points.stream()
                .filter(point -> point.permanent() == permanent && cost(point) <= budget)
                .min(Comparator.comparingDouble(Findings::leastErrorS));
        Optional<Point> mobile = bestOfKind.apply(false);
        Optional<Point> permanent = bestOfKind.apply(true);
        if (mobile.isEmpty() || permanent.isEmpty()) {
            return "No budget that was tried buys either kind of sensor as well as the other. Try other numbers of sensors.";
        }
        return "For up to " + Words.whole(budget) + ", the best buy of mobile sensors is "
                + Words.whole(mobile.get().value()) + ", with an error of "
                + seconds(leastErrorS(mobile.get())) + "; that of permanent detectors is "
                + Words.whole(permanent.get().value()) + ", with "
                + seconds(leastErrorS(permanent.get())) + ".";
    }

    /** A planner may park sensors that could move. */
    private static double leastErrorS(Point point) {
        return Math.min(
                errorS(point), Objects.requireNonNullElse(point.parkedErrorSPerPeriod(), Double.POSITIVE_INFINITY));
    }

    private static double errorS(Point point) {
        return Objects.requireNonNull(point.errorSPerPeriod());
    }

    private static double cost(Point point) {
        return Objects.requireNonNull(point.cost());
    }

    private static String sensors(Point point) {
        return Words.count((long) point.value(), "sensor");
    }

    private static String seconds(double errorS) {
        return Words.seconds(errorS) + " s";
    }
}
