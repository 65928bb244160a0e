package waypost.core.problem;

import java.util.Arrays;

/** Where the mobile sensors of one period may stand together, given the pins and the least spacing. Cells count from 1. */
public final class Siting {
    private final int spacingCells;
    private final int cellCount;
    private final int[] usableCells;
    /** [cell]: the first pinned cell after it, or the road's end. */
    private final int[] nextPin;

    public Siting(Problem problem) {
        spacingCells = problem.minSpacingCells();
        cellCount = problem.cellCount();
        int[] fixedCells = problem.fixedCells();
        usableCells = Arrays.stream(problem.openCells())
                .filter(cell -> Arrays.stream(fixedCells).noneMatch(fixed -> isTooClose(cell, fixed)))
                .toArray();
        nextPin = new int[cellCount + 1];
        nextPin[cellCount] = cellCount + 1;
        for (int cell = cellCount - 1; cell >= 0; cell--) {
            nextPin[cell] = problem.isPinned(cell + 1) ? cell + 1 : nextPin[cell + 1];
        }
    }

    /** The open cells that lie far enough from every fixed sensor, in rising order. */
    public int[] usableCells() {
        return usableCells.clone();
    }

    public boolean isUsable(int cell) {
        return Arrays.binarySearch(usableCells, cell) >= 0;
    }

    public boolean isTooClose(int cell, int otherCell) {
        return Math.abs(cell - otherCell) < spacingCells;
    }

    /** Whether two mobile sensors may be neighbours. Cell 0 is the road's start, and the one after the last its end. */
    public boolean mayFollow(int cell, int laterCell) {
        return laterCell <= nextPin[cell] && (cell == 0 || laterCell > cellCount || !isTooClose(cell, laterCell));
    }

    /** The most sensors that fit. Taking each next cell that is allowed is best, as on any line. */
    public int countRoom() {
        int room = 0;
        int last = 0;
        for (int cell : usableCells) {
            boolean pinned = nextPin[cell - 1] == cell;
            boolean clearsPin = nextPin[cell] > cellCount || !isTooClose(cell, nextPin[cell]);
            if (pinned || (mayFollow(last, cell) && clearsPin)) {
                room++;
                last = cell;
            }
        }
        return room;
    }
}
