package waypost.core.score;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import waypost.core.problem.Fusion;

/** The road between two midpoints, with the sensors whose readings estimate it. Cells count from 1, in rising order. */
record Section(int fromCell, int toCell, int[] fixedCells, int[] mobileCells) {
    private static final int[] NONE = {};

    /** The n + 1 sections that n sensors cut; the first and the last have one sensor at an end. */
    static List<Section> list(Fusion fusion, int[] fixed, int[] mobile, int cellCount) {
        int[] cutters = cutters(fusion, fixed, mobile);
        List<Section> sections = new ArrayList<>(cutters.length + 1);
        for (int k = 0; k <= cutters.length; k++) {
            sections.add(between(cutters, k - 1, k, fixed, mobileCut(fusion, fixed) ? NONE : mobile, cellCount));
        }
        return sections;
    }

    /** Whether mobile sensors bound sections, as in model M1, or only stand inside them, as in M2. */
    static boolean mobileCut(Fusion fusion, int[] fixed) {
        return fixed.length == 0 || fusion == Fusion.CUT;
    }

    /** The sensors that bound sections. */
    static int[] cutters(Fusion fusion, int[] fixed, int[] mobile) {
        if (fixed.length == 0) {
            return mobile;
        }
        return fusion == Fusion.CUT
                ? IntStream.concat(Arrays.stream(fixed), Arrays.stream(mobile))
                        .sorted()
                        .toArray()
                : fixed;
    }

    /**
     * The section from one cutter to a later one. An index before the first or after the last is the road's end.
     *
     * @param others mobile sensors that cut nothing; those inside the section join it
     */
    static Section between(int[] cutters, int first, int last, int[] fixed, int[] others, int cellCount) {
        int from = first < 0 ? 1 : cutters[first];
        int to = last == cutters.length ? cellCount : cutters[last];
        int[] ends = first < 0 ? new int[] {to} : last == cutters.length ? new int[] {from} : new int[] {from, to};
        if (fixed.length == 0) {
            return new Section(from, to, NONE, ends);
        }
        boolean firstFixed = Arrays.binarySearch(fixed, ends[0]) >= 0;
        boolean lastFixed = Arrays.binarySearch(fixed, ends[ends.length - 1]) >= 0;
        if (firstFixed != lastFixed) {
            return new Section(from, to, new int[] {firstFixed ? from : to}, new int[] {firstFixed ? to : from});
        }
        return firstFixed ? new Section(from, to, ends, select(others, from, to)) : new Section(from, to, NONE, ends);
    }

    /** Those of the cells that lie in this section. */
    int[] select(int[] cells) {
        return select(cells, fromCell, toCell);
    }

    Section withMobile(int[] cells) {
        return new Section(fromCell, toCell, fixedCells, cells);
    }

    private static int[] select(int[] cells, int fromCell, int toCell) {
        int from = 0;
        while (from < cells.length && cells[from] < fromCell) {
            from++;
        }
        int to = from;
        while (to < cells.length && cells[to] <= toCell) {
            to++;
        }
        return Arrays.copyOfRange(cells, from, to);
    }
}
