package waypost.core.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The road between two midpoints, with the one or two sensors that bound it. Cells count from 1. */
record Section(int fromCell, int toCell, int[] sensorCells) {

    /** The n + 1 sections that n sensors cut; the first and the last have one sensor. */
    static List<Section> cutBy(int[] sortedCells, int cellCount) {
        int n = sortedCells.length;
        List<Section> sections = new ArrayList<>(n + 1);
        for (int k = 0; k <= n; k++) {
            sections.add(new Section(
                    k == 0 ? 1 : sortedCells[k - 1],
                    k == n ? cellCount : sortedCells[k],
                    Arrays.copyOfRange(sortedCells, Math.max(k - 1, 0), Math.min(k + 1, n))));
        }
        return sections;
    }

    /** Those of the cells that lie in this section. */
    int[] select(int[] sortedCells) {
        int from = 0;
        while (from < sortedCells.length && sortedCells[from] < fromCell) {
            from++;
        }
        int to = from;
        while (to < sortedCells.length && sortedCells[to] <= toCell) {
            to++;
        }
        return Arrays.copyOfRange(sortedCells, from, to);
    }
}
