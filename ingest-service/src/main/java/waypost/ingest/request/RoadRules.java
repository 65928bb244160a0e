package waypost.ingest.request;

import java.util.ArrayList;
import java.util.List;
import waypost.core.problem.MoveTerms;
import waypost.core.problem.Problem;
import waypost.core.problem.RuleClash;
import waypost.core.problem.StepWindow;
import waypost.ingest.refusal.Refusal;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.Chainage;
import waypost.ingest.solve.SolveSettings;

/** The rules of the road, between a planner's piles, metres and minutes and a problem's cells and periods. */
record RoadRules(SolveSettings settings, Chainage chainage) {
    /** Spacing and stays are rounded up, so a plan keeps at least what was asked. */
    Problem.Builder addTo(Problem.Builder problem) {
        int periodMinutes = settings.periodMinutes();
        long spacingMm = Math.round(settings.minSpacingM() * 1000);
        return problem.closedCells(toArray(settings.closedCells()))
                .pinnedCells(toArray(settings.pinnedCells()))
                .minSpacingCells(countUp(spacingMm, chainage.cellLengthMm()))
                .window(new StepWindow(settings.minStep(), settings.maxStep()))
                .moveTerms(new MoveTerms(
                        settings.moveCostS(),
                        countUp(settings.minStayMinutes(), periodMinutes),
                        settings.moveMinutes() / periodMinutes));
    }

    Refusal refuse(RuleClash clash) {
        String spacing = "the least spacing of " + Words.length(settings.minSpacingM());
        return switch (clash.kind()) {
            case PIN_CLOSED -> refusePin(clash, "which is closed to sensors. Unpin it, or open that stretch.");
            case PIN_FIXED ->
                refusePin(clash, "where a fixed sensor stands. Unpin it, or leave the fixed sensors out.");
            case PIN_NEAR_FIXED ->
                refusePin(
                        clash,
                        "nearer to the fixed sensor at " + place(clash.other()) + " than " + spacing
                                + " allows. Unpin it, or lower the spacing.");
            case PINS_NEAR ->
                refusePin(
                        clash,
                        "nearer to the one pinned at " + place(clash.other()) + " than " + spacing
                                + " allows. Unpin one, or lower the spacing.");
            case TOO_MANY_PINS ->
                Refusal.invalid(
                        "pinnedCells",
                        clash.value() + " places are pinned, but the plan has only "
                                + Words.count(clash.other(), "mobile sensor")
                                + ". Pin fewer, or ask for more sensors.");
            case NO_ROOM ->
                Refusal.invalid(
                        "minSpacingM",
                        "With " + spacing + listCrowding() + ", the road has room for "
                                + Words.count(clash.other(), "mobile sensor") + ", not " + clash.value()
                                + ". Ask for fewer sensors, or lower the spacing.");
        };
    }

    private Refusal refusePin(RuleClash clash, String why) {
        return Refusal.invalid("pinnedCells", "A sensor is pinned at " + place(clash.value()) + ", " + why);
    }

    private String place(int cell) {
        return chainage.label(chainage.midpointMm(cell)) + " (cell " + cell + ")";
    }

    private String listCrowding() {
        List<String> rules = new ArrayList<>();
        if (!settings.pinnedCells().isEmpty()) {
            rules.add(" and the pinned sensors");
        }
        if (!settings.closedCells().isEmpty()) {
            rules.add(" and the closed stretches");
        }
        if (settings.useFixedSensors()) {
            rules.add(" and the fixed sensors");
        }
        return String.join("", rules);
    }

    private static int countUp(long amount, long unit) {
        return (int) Math.max(1, (amount + unit - 1) / unit);
    }

    private static int[] toArray(List<Integer> cells) {
        return cells.stream().mapToInt(Integer::intValue).toArray();
    }
}
