package waypost.core.problem;

/** What makes a problem valid. Messages count samples, periods and cells from 1. */
final class ProblemChecks {
    // Far beyond any road, yet tight enough that no score overflows.
    private static final double SMALLEST = 1e-9;
    private static final double LARGEST = 1e12;
    private static final double LIKELIEST_FAILURE = 0.5;

    private ProblemChecks() {}

    static void check(Problem problem) {
        checkLengths(problem.cellLengthsM());
        checkOnRoad("fixedCells", problem.fixedCells(), problem.cellCount());
        checkOnRoad("closedCells", problem.closedCells(), problem.cellCount());
        checkOnRoad("pinnedCells", problem.pinnedCells(), problem.cellCount());
        checkSensors(problem);
        if (problem.minSpacingCells() < 1) {
            throw fault("minSpacingCells", problem.minSpacingCells(), "use 1 or more; 1 allows neighbouring cells");
        }
        RuleClashes.check(problem);
        if (!(problem.failureChance() >= 0 && problem.failureChance() <= LIKELIEST_FAILURE)) {
            throw fault("failureChance", problem.failureChance(), "use a chance from 0 to 0.5, such as 0.05 for 5%");
        }
        if (!inRange(problem.flowWeight(), 0)) {
            throw fault("flowWeight", problem.flowWeight(), remedy(problem.flowWeight(), 0));
        }
        checkShare("mobileError", problem.mobileError());
        checkShare("fixedError", problem.fixedError());
        checkSamples(problem);
    }

    private static void checkLengths(double[] lengthsM) {
        if (lengthsM.length == 0) {
            throw fault("cellLengthsM", "is empty; give the length of each cell in metres");
        }
        for (int i = 0; i < lengthsM.length; i++) {
            if (!inRange(lengthsM[i], SMALLEST)) {
                throw fault(
                        "cellLengthsM",
                        "of cell " + (i + 1) + " is " + show(lengthsM[i]) + "; " + remedy(lengthsM[i], SMALLEST));
            }
        }
    }

    private static void checkOnRoad(String field, int[] sortedCells, int cellCount) {
        for (int i = 0; i < sortedCells.length; i++) {
            int cell = sortedCells[i];
            if (cell < 1 || cell > cellCount) {
                throw fault(field, "holds " + cell + ", which is off the road; use cells 1 to " + cellCount);
            }
            if (i > 0 && cell == sortedCells[i - 1]) {
                throw fault(field, "holds " + cell + " twice; list each cell once");
            }
        }
    }

    private static void checkSensors(Problem problem) {
        int sensors = problem.mobileSensors();
        int open = problem.openCells().length;
        if (sensors < 0 || (sensors == 0 && !problem.hasFixedSensors())) {
            throw fault("mobileSensors", "is " + sensors + "; use at least 1, or 0 on a road with fixed sensors");
        }
        if (sensors > open) {
            throw fault(
                    "mobileSensors",
                    "is " + sensors + ", but the road has " + open + (open == 1 ? " open cell" : " open cells")
                            + "; use "
                            + (open == 0 ? "fewer closed or fixed cells" : "at most " + open + ", or open more cells"));
        }
    }

    private static void checkShare(String field, double share) {
        if (!(share >= 0 && share < 1)) {
            throw fault(field, share, "use a share from 0 to below 1, such as 0.1 for 10%");
        }
    }

    private static void checkSamples(Problem problem) {
        if (problem.samples().isEmpty()) {
            throw fault("samples", "is empty; give at least one day or run");
        }
        if (problem.periodCount() == 0) {
            throw fault("trueTimeS", "of sample 1 has no rows; give one row per period");
        }
        int number = 0;
        for (Sample sample : problem.samples()) {
            String place = "of sample " + ++number;
            checkMatrix(problem, "trueTimeS", place, sample.trueTimeS(), SMALLEST);
            checkMatrix(problem, "flow", place, sample.flow(), 0);
            checkMatrix(problem, "mobileSpeedKmh", place, sample.mobileSpeedKmh(), SMALLEST);
            double[][] fixedSpeedKmh = sample.fixedSpeedKmh();
            if (fixedSpeedKmh != null) {
                checkMatrix(problem, "fixedSpeedKmh", place, fixedSpeedKmh, SMALLEST);
            } else if (problem.hasFixedSensors()) {
                throw fault("fixedSpeedKmh", place + " is missing; add it, or leave fixedCells empty");
            }
        }
    }

    private static void checkMatrix(Problem problem, String field, String place, double[][] matrix, double least) {
        if (matrix.length != problem.periodCount()) {
            throw fault(
                    field,
                    place + " has " + matrix.length + " rows, but trueTimeS of sample 1 has " + problem.periodCount()
                            + "; give one row per period");
        }
        for (int period = 0; period < matrix.length; period++) {
            double[] row = matrix[period];
            if (row.length != problem.cellCount()) {
                throw fault(
                        field,
                        place + ", period " + (period + 1) + " has " + row.length + " values, but cellLengthsM has "
                                + problem.cellCount() + "; give one value per cell");
            }
            for (int i = 0; i < row.length; i++) {
                if (!inRange(row[i], least)) {
                    throw fault(
                            field,
                            place + ", period " + (period + 1) + ", cell " + (i + 1) + " is " + show(row[i]) + "; "
                                    + remedy(row[i], least));
                }
            }
        }
    }

    private static boolean inRange(double value, double least) {
        return value >= least && value <= LARGEST;
    }

    private static String remedy(double value, double least) {
        if (value > 0) {
            return "use a number from " + show(least) + " to " + show(LARGEST);
        }
        return least > 0 ? "use a number above 0" : "use 0 or more";
    }

    private static String show(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e9
                ? Long.toString((long) value)
                : Double.toString(value);
    }

    static InvalidProblemException fault(String field, double value, String remedy) {
        return fault(field, "is " + show(value) + "; " + remedy);
    }

    static InvalidProblemException fault(String field, String what) {
        return new InvalidProblemException(field, field + " " + what + ".");
    }
}
