package waypost.core.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import waypost.core.problem.RuleClash.Kind;

/**
 * Finds the rules of the road that no plan can keep together. Parked sensors keep every rule on moves, so only those
 * on places can clash.
 */
final class RuleClashes {
    private RuleClashes() {}

    static void check(Problem problem) {
        find(problem).ifPresent(clash -> {
            String field = clash.kind() == Kind.NO_ROOM ? "mobileSensors" : "pinnedCells";
            throw new InvalidProblemException(field, field + describe(clash, problem) + ".", clash);
        });
    }

    private static Optional<RuleClash> find(Problem problem) {
        Siting siting = new Siting(problem);
        int[] pins = problem.pinnedCells();
        for (int i = 0; i < pins.length; i++) {
            if (problem.isClosed(pins[i]) || problem.isFixed(pins[i])) {
                return Optional.of(
                        new RuleClash(problem.isClosed(pins[i]) ? Kind.PIN_CLOSED : Kind.PIN_FIXED, pins[i], 0));
            }
            for (int fixed : problem.fixedCells()) {
                if (siting.isTooClose(fixed, pins[i])) {
                    return Optional.of(new RuleClash(Kind.PIN_NEAR_FIXED, pins[i], fixed));
                }
            }
            if (i > 0 && siting.isTooClose(pins[i - 1], pins[i])) {
                return Optional.of(new RuleClash(Kind.PINS_NEAR, pins[i - 1], pins[i]));
            }
        }
        if (pins.length > problem.mobileSensors()) {
            return Optional.of(new RuleClash(Kind.TOO_MANY_PINS, pins.length, problem.mobileSensors()));
        }
        return Optional.of(new RuleClash(Kind.NO_ROOM, problem.mobileSensors(), siting.countRoom()))
                .filter(clash -> clash.value() > clash.other());
    }

    private static String describe(RuleClash clash, Problem problem) {
        String holds = " holds " + clash.value();
        String spacing = "minSpacingCells " + problem.minSpacingCells();
        return switch (clash.kind()) {
            case PIN_CLOSED -> holds + ", which closedCells holds too; unpin it, or open it";
            case PIN_FIXED -> holds + ", which fixedCells holds too; unpin it, since a fixed sensor stands there";
            case PIN_NEAR_FIXED ->
                holds + ", which lies nearer than " + spacing + " to " + clash.other()
                        + " of fixedCells; unpin it, or lower the spacing";
            case PINS_NEAR ->
                holds + " and " + clash.other() + ", which are nearer than " + spacing
                        + "; unpin one, or lower the spacing";
            case TOO_MANY_PINS ->
                holds + " cells, but mobileSensors is " + clash.other() + "; pin fewer cells, or use more sensors";
            case NO_ROOM ->
                " is " + clash.value() + ", but " + spacing + listCrowding(problem) + " leaves room for "
                        + clash.other() + "; use fewer sensors, or lower the spacing";
        };
    }

    private static String listCrowding(Problem problem) {
        List<String> rules = new ArrayList<>();
        if (problem.pinnedCells().length > 0) {
            rules.add("pinnedCells");
        }
        if (problem.closedCells().length > 0) {
            rules.add("closedCells");
        }
        if (problem.hasFixedSensors()) {
            rules.add("fixedCells");
        }
        return rules.isEmpty() ? "" : " with " + String.join(" and ", rules);
    }
}
