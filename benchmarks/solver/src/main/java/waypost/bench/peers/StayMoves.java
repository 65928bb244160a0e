package waypost.bench.peers;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import java.util.Iterator;
import java.util.Random;
import java.util.stream.Stream;

/** Timefold's moves: one sensor goes to one cell for a run of periods, within what its neighbours allow. */
public class StayMoves implements MoveIteratorFactory<Schedule, StayMoves.Stay> {
    private static final int LONGEST_SHORT_RUN = 4;
    private static final int MOVES_PER_LONG_RUN = 20;

    /** A cell of -1 marks a draw that found no legal move. */
    public static class Stay extends AbstractMove<Schedule> {
        private final int sensor;
        private final int first;
        private final int last;
        private final Integer cell;

        Stay(int sensor, int first, int last, Integer cell) {
            this.sensor = sensor;
            this.first = first;
            this.last = last;
            this.cell = cell;
        }

        @Override
        public boolean isMoveDoable(ScoreDirector<Schedule> director) {
            Schedule schedule = director.getWorkingSolution();
            return cell >= 0
                    && !(cell.equals(schedule.get(first, sensor).cell) && cell.equals(schedule.get(last, sensor).cell));
        }

        @Override
        protected void doMoveOnGenuineVariables(ScoreDirector<Schedule> director) {
            for (int t = first; t <= last; t++) {
                Schedule.Placement placement = director.getWorkingSolution().get(t, sensor);
                director.beforeVariableChanged(placement, "cell");
                placement.cell = cell;
                director.afterVariableChanged(placement, "cell");
            }
        }
    }

    @Override
    public long getSize(ScoreDirector<Schedule> director) {
        return director.getWorkingSolution().placements.size();
    }

    @Override
    public Iterator<Stay> createOriginalMoveIterator(ScoreDirector<Schedule> director) {
        throw new UnsupportedOperationException("The moves are only drawn at random.");
    }

    @Override
    public Iterator<Stay> createRandomMoveIterator(ScoreDirector<Schedule> director, Random random) {
        return Stream.generate(() -> draw(director.getWorkingSolution(), random))
                .iterator();
    }

    private static Stay draw(Schedule schedule, Random random) {
        Objective objective = schedule.objective;
        int sensor = random.nextInt(objective.sensors);
        int length =
                1 + random.nextInt(random.nextInt(MOVES_PER_LONG_RUN) == 0 ? 2 * objective.periods : LONGEST_SHORT_RUN);
        int start = random.nextInt(1 - length, objective.periods);
        int first = Math.max(0, start);
        int last = Math.min(objective.periods, start + length) - 1;
        int low = 0;
        int high = objective.cells - 1;
        for (int t = first; t <= last; t++) {
            low = sensor == 0 ? low : Math.max(low, schedule.get(t, sensor - 1).cell + 1);
            high = sensor == objective.sensors - 1 ? high : Math.min(high, schedule.get(t, sensor + 1).cell - 1);
        }
        if (first > 0) {
            low = Math.max(low, schedule.get(first - 1, sensor).cell - objective.back);
            high = Math.min(high, schedule.get(first - 1, sensor).cell + objective.ahead);
        }
        if (last < objective.periods - 1) {
            low = Math.max(low, schedule.get(last + 1, sensor).cell - objective.ahead);
            high = Math.min(high, schedule.get(last + 1, sensor).cell + objective.back);
        }
        int cell = low <= high ? random.nextInt(low, high + 1) : -1;
        return new Stay(sensor, first, last, cell >= 0 && objective.isOpen[cell] ? schedule.cells.get(cell) : -1);
    }
}
