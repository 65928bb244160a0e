package waypost.ingest.adjust;

import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import waypost.core.plan.PlanRules;
import waypost.core.plan.Rule;
import waypost.core.plan.Violation;
import waypost.core.problem.Problem;
import waypost.core.problem.StepWindow;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.Chainage;
import waypost.ingest.solve.Setup;

@Schema(description = "The first rule that a draft breaks. period and sensor count from 0; detail is for the planner")
public record BrokenRule(Rule rule, int period, int sensor, String detail) {

    static Optional<BrokenRule> find(Problem problem, int[][] cells, Setup setup, Chainage chainage) {
        return PlanRules.findViolation(problem, cells)
                .map(found -> new BrokenRule(
                        found.rule(),
                        found.period(),
                        found.sensor(),
                        describe(found, problem, cells, setup, chainage)));
    }

    private static String describe(Violation found, Problem problem, int[][] cells, Setup setup, Chainage chainage) {
        if (found.rule() == Rule.SHAPE) {
            return "The plan must have " + Words.count(problem.periodCount(), "row") + ", one per period, each of "
                    + Words.count(problem.mobileSensors(), "cell") + ".";
        }
        String who = "At " + setup.periods().get(found.period()).from() + ", sensor " + (found.sensor() + 1);
        if (found.rule() == Rule.OFF_ROAD) {
            return who + " would be in cell " + found.cell() + ", which is off the road. Its cells are 1 to "
                    + problem.cellCount() + ".";
        }
        String pile = chainage.label(chainage.midpointMm(found.cell()));
        return switch (found.rule()) {
            case CLOSED_CELL -> who + " would stand at " + pile + ", which is closed to sensors. Choose another place.";
            case FIXED_CELL ->
                who + " would stand at " + pile + ", where a fixed sensor stands. A cell holds one sensor.";
            case SHARED_CELL -> who + " would stand at " + pile + " with another sensor. A cell holds one sensor.";
            case TOO_CLOSE ->
                who + " would stand at " + pile + ", nearer to another sensor than the least spacing of "
                        + Words.length(setup.settings().minSpacingM()) + ".";
            case PINNED_CELL -> who + " would not stand at " + pile + ", where a sensor is pinned for the whole day.";
            case STAY_TOO_SHORT ->
                who + " would stay at " + pile + " for less than the least stay of "
                        + Words.count(setup.settings().minStayMinutes(), "minute") + ".";
            default -> who + step(cells[found.period() - 1][found.sensor()], found.cell(), problem.window(), chainage);
        };
    }

    private static String step(int fromCell, int toCell, StepWindow window, Chainage chainage) {
        boolean back = toCell < fromCell;
        int reach = back ? window.reachBack(chainage.cellCount()) : window.reachAhead(chainage.cellCount());
        String move = " would move "
                + Words.length(Math.abs(chainage.midpointMm(toCell) - chainage.midpointMm(fromCell)) / 1000.0)
                + (back ? " back" : " ahead") + ", from " + chainage.label(chainage.midpointMm(fromCell)) + " to "
                + chainage.label(chainage.midpointMm(toCell)) + ". ";
        if (window.equals(StepWindow.PARKED)) {
            return move + "In this solve, sensors stay parked.";
        }
        if (reach == 0) {
            return move
                    + (back
                            ? "Sensors may only move forward, with the traffic."
                            : "Sensors may only move against the traffic.");
        }
        return move + "A sensor may move at most " + Words.length(reach * (chainage.cellLengthMm() / 1000.0))
                + (back ? " back" : " ahead") + " at a time.";
    }
}
