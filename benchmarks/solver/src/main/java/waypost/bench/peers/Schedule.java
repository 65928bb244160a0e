package waypost.bench.peers;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.simplelong.SimpleLongScore;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A plan as Timefold's planning solution. */
@PlanningSolution
@SuppressWarnings("NullAway.Init") // Timefold sets these fields.
public class Schedule {
    private static final double SCORE_PER_COST = 1e12;

    /** Where one sensor stands in one period. */
    @PlanningEntity
    public static class Placement {
        int period;
        int sensor;

        @PlanningVariable
        Integer cell;
    }

    /** By period, then by sensor. */
    @PlanningEntityCollectionProperty
    List<Placement> placements = new ArrayList<>();

    @ValueRangeProvider
    List<Integer> cells;

    @PlanningScore
    SimpleLongScore score;

    Objective objective;

    /** For Timefold's cloner. */
    public Schedule() {}

    Schedule(Objective objective) {
        this.objective = objective;
        cells = IntStream.range(0, objective.cells).boxed().toList();
        int[][] rows = objective.evenRows();
        for (int i = 0; i < objective.periods * objective.sensors; i++) {
            Placement placement = new Placement();
            placement.period = i / objective.sensors;
            placement.sensor = i % objective.sensors;
            placement.cell = rows[placement.period][placement.sensor];
            placements.add(placement);
        }
    }

    static long toScore(double cost) {
        return Math.round(cost * SCORE_PER_COST);
    }

    Placement get(int period, int sensor) {
        return placements.get(period * objective.sensors + sensor);
    }

    int[][] toRows() {
        int[][] rows = new int[objective.periods][objective.sensors];
        placements.forEach(placement -> rows[placement.period][placement.sensor] = placement.cell);
        return rows;
    }
}
