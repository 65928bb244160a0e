package waypost.bench.peers;

import ai.timefold.solver.core.api.score.buildin.simplelong.SimpleLongScore;
import ai.timefold.solver.core.api.score.calculator.IncrementalScoreCalculator;

/** Timefold's incremental score: a change rescores only the sections beside one sensor in one period. */
@SuppressWarnings("NullAway.Init") // Timefold sets the solution before it asks for a score.
public class ScheduleScore implements IncrementalScoreCalculator<Schedule, SimpleLongScore> {
    private Objective objective;
    private int[][] rows;
    private double cost;

    @Override
    public void resetWorkingSolution(Schedule schedule) {
        objective = schedule.objective;
        rows = schedule.toRows();
        cost = objective.ofPlan(rows);
    }

    @Override
    public void afterVariableChanged(Object entity, String variableName) {
        Schedule.Placement placement = (Schedule.Placement) entity;
        cost += objective.move(placement.period, rows[placement.period], placement.sensor, placement.cell);
    }

    @Override
    public SimpleLongScore calculateScore() {
        return SimpleLongScore.of(-Schedule.toScore(cost));
    }

    // It keeps the old cell itself, and no entity comes or goes.

    @Override
    public void beforeVariableChanged(Object entity, String variableName) {}

    @Override
    public void beforeEntityAdded(Object entity) {}

    @Override
    public void afterEntityAdded(Object entity) {}

    @Override
    public void beforeEntityRemoved(Object entity) {}

    @Override
    public void afterEntityRemoved(Object entity) {}
}
