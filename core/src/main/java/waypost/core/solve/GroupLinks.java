package waypost.core.solve;

import static waypost.core.solve.Units.HUGE;

import waypost.core.score.FusedSections;

/** The steps from one sensor to its neighbour in model M2, within a section and across sections. Arrays go by cell. */
final class GroupLinks {
    /** [section]: its first cell that is not a fixed sensor's, and then the end of the road. */
    private final int[] starts;

    GroupLinks(FusedSections sections) {
        starts = new int[sections.count() + 1];
        for (int section = 0; section < sections.count(); section++) {
            starts[section + 1] = sections.lastCell(section) + 1;
        }
    }

    /**
     * Sets {@code out} to the least cost of the later sections, given that of a group opening in each cell, and
     * returns that of all sections.
     *
     * @param mayBeEmpty whether no sensor is left to place
     */
    int fillFromLaterSections(GroupTable table, int[] openings, boolean mayBeEmpty, int[] out) {
        int least = mayBeEmpty ? 0 : HUGE;
        for (int section = starts.length - 2; section >= 0; section--) {
            least = cross(table, section, least, openings, out);
        }
        return least;
    }

    /** Likewise for the earlier sections, given the cost of a group closing in each cell. */
    void fillFromEarlierSections(GroupTable table, int[] closings, boolean mayBeEmpty, int[] out) {
        int least = mayBeEmpty ? 0 : HUGE;
        for (int section = 0; section < starts.length - 1; section++) {
            least = cross(table, section, least, closings, out);
        }
    }

    private int cross(GroupTable table, int section, int beyond, int[] groups, int[] out) {
        int least = Math.min(beyond + table.bases[section][0], HUGE);
        for (int c = starts[section]; c < starts[section + 1]; c++) {
            least = Math.min(least, groups[c]);
            out[c] = beyond;
        }
        return least;
    }

    /** Lowers {@code least} to {@code costs} plus the base of a group of this size. */
    void lowerByOpening(GroupTable table, int size, int[] costs, int[] least) {
        for (int section = 0; section < starts.length - 1; section++) {
            int base = table.bases[section][size];
            for (int c = starts[section]; c < starts[section + 1]; c++) {
                least[c] = Math.min(least[c], costs[c] + base);
            }
        }
    }

    /** Lowers {@code least} to the cost of the best later cell of the same section. Returns the work done. */
    long lowerByLater(GroupTable table, int size, int[] costs, int[] least) {
        long work = least.length;
        if (size == 2 && table.pairs.length > 0) {
            for (int c = 0; c < least.length; c++) {
                int[] pair = table.pairs[c];
                int best = least[c];
                for (int i = 0; i < pair.length; i++) {
                    best = Math.min(best, pair[i] + costs[c + 1 + i]);
                }
                least[c] = best;
                work += pair.length;
            }
            return work;
        }
        for (int section = 0; section < starts.length - 1; section++) {
            int best = HUGE;
            for (int c = starts[section + 1] - 1; c >= starts[section]; c--) {
                least[c] = Math.min(least[c], best);
                best = Math.min(best, costs[c]);
            }
        }
        return work;
    }

    /** Likewise for the earlier cells. */
    long lowerByEarlier(GroupTable table, int size, int[] costs, int[] least) {
        long work = least.length;
        if (size == 2 && table.pairs.length > 0) {
            for (int c = 0; c < least.length; c++) {
                int[] pair = table.pairs[c];
                int cost = costs[c];
                for (int i = 0; i < pair.length; i++) {
                    least[c + 1 + i] = Math.min(least[c + 1 + i], pair[i] + cost);
                }
                work += pair.length;
            }
            return work;
        }
        for (int section = 0; section < starts.length - 1; section++) {
            int best = HUGE;
            for (int c = starts[section]; c < starts[section + 1]; c++) {
                least[c] = Math.min(least[c], best);
                best = Math.min(best, costs[c]);
            }
        }
        return work;
    }
}
