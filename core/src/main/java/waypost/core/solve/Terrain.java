package waypost.core.solve;

import waypost.core.problem.Problem;

/** How much the cost of a place differs from that of the next cell, and the route moves that suit that. */
enum Terrain {
    /** Measured speeds change gradually, and many small moves pay. */
    SMOOTH(0.4, 4, 20, 0.06),
    /** Drawn noise makes each cell a lottery, and a good place is good only beside the right neighbours. */
    ROUGH(0.5, 3, 9, 0.12);

    /** The mean share by which a reading differs from the mean of those beside it, above which a road is rough. */
    private static final double ROUGHNESS = 0.02;

    final double oneMoreLiftChance;

    /** A move looks at the whole road with a chance of about this over the number of sensors. */
    final double wholeRoadSensors;

    /** Where a reheat starts at most, and where it ends, as multiples of the regret per sensor and period. */
    final double mostFirstHeat;

    final double lastHeat;

    Terrain(double oneMoreLiftChance, double wholeRoadSensors, double mostFirstHeat, double lastHeat) {
        this.oneMoreLiftChance = oneMoreLiftChance;
        this.wholeRoadSensors = wholeRoadSensors;
        this.mostFirstHeat = mostFirstHeat;
        this.lastHeat = lastHeat;
    }

    static Terrain of(Problem problem) {
        double sum = 0;
        for (double[] kmh : problem.samples().get(0).mobileSpeedKmh()) {
            for (int c = 1; c + 1 < kmh.length; c++) {
                sum += Math.abs(2 * kmh[c] / (kmh[c - 1] + kmh[c + 1]) - 1);
            }
        }
        return sum > ROUGHNESS * problem.periodCount() * problem.cellCount() ? ROUGH : SMOOTH;
    }
}
