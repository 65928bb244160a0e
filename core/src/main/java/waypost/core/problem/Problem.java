package waypost.core.problem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** All that a solver needs: the road, its traffic, the sensors and their rules. Cells count from 1. */
public final class Problem {
    private final int mobileSensors;
    private final double[] cellLengthsM;
    private final int[] fixedCells;
    private final int[] closedCells;
    private final int[] openCells;
    private final int[] pinnedCells;
    private final int minSpacingCells;
    private final MoveTerms moveTerms;
    private final double failureChance;
    private final Fusion fusion;
    private final StepWindow window;
    private final double flowWeight;
    private final double mobileError;
    private final double fixedError;
    private final List<Sample> samples;

    private Problem(Builder builder) {
        mobileSensors = builder.mobileSensors;
        cellLengthsM = builder.cellLengthsM;
        fixedCells = Arrays.stream(builder.fixedCells).sorted().toArray();
        closedCells = Arrays.stream(builder.closedCells).sorted().distinct().toArray();
        openCells = IntStream.rangeClosed(1, cellLengthsM.length)
                .filter(cell -> !isFixed(cell) && !isClosed(cell))
                .toArray();
        pinnedCells = Arrays.stream(builder.pinnedCells).sorted().toArray();
        minSpacingCells = builder.minSpacingCells;
        moveTerms = builder.moveTerms;
        failureChance = builder.failureChance;
        fusion = builder.fusion;
        window = builder.window;
        flowWeight = builder.flowWeight;
        mobileError = builder.mobileError;
        fixedError = builder.fixedError;
        samples = builder.samples;
    }

    /** Starts from the paper's settings: forward only, flow weight 1, no sensor error to price in. */
    public static Builder builder() {
        return new Builder();
    }

    public Builder toBuilder() {
        return builder()
                .mobileSensors(mobileSensors)
                .cellLengthsM(cellLengthsM)
                .fixedCells(fixedCells)
                .closedCells(closedCells)
                .pinnedCells(pinnedCells)
                .minSpacingCells(minSpacingCells)
                .moveTerms(moveTerms)
                .failureChance(failureChance)
                .fusion(fusion)
                .window(window)
                .flowWeight(flowWeight)
                .mobileError(mobileError)
                .fixedError(fixedError)
                .samples(samples);
    }

    public int mobileSensors() {
        return mobileSensors;
    }

    public double[] cellLengthsM() {
        return cellLengthsM.clone();
    }

    /** In rising order. */
    public int[] fixedCells() {
        return fixedCells.clone();
    }

    /** In rising order. */
    public int[] closedCells() {
        return closedCells.clone();
    }

    /** The cells that may hold a mobile sensor, in rising order. */
    public int[] openCells() {
        return openCells.clone();
    }

    /** In rising order. Each holds one of the mobile sensors all day. */
    public int[] pinnedCells() {
        return pinnedCells.clone();
    }

    /** The least difference between the cell of a mobile sensor and that of any other sensor. */
    public int minSpacingCells() {
        return minSpacingCells;
    }

    public MoveTerms moveTerms() {
        return moveTerms;
    }

    /** The chance that a sensor, fixed or mobile, is out of service in a period. */
    public double failureChance() {
        return failureChance;
    }

    public Fusion fusion() {
        return fusion;
    }

    /** Whether plans are judged by more than the paper's objective. */
    public boolean hasNetObjective() {
        return moveTerms.isPriced() || failureChance > 0 || hasOwnFusion();
    }

    /** Whether readings are fused otherwise than by equation (15). */
    public boolean hasOwnFusion() {
        return hasFixedSensors() && fusion != Fusion.MEAN;
    }

    public boolean isPinned(int cell) {
        return Arrays.binarySearch(pinnedCells, cell) >= 0;
    }

    public boolean isFixed(int cell) {
        return Arrays.binarySearch(fixedCells, cell) >= 0;
    }

    public boolean isClosed(int cell) {
        return Arrays.binarySearch(closedCells, cell) >= 0;
    }

    /** True for the paper's model M2, false for M1. */
    public boolean hasFixedSensors() {
        return fixedCells.length > 0;
    }

    public StepWindow window() {
        return window;
    }

    public double flowWeight() {
        return flowWeight;
    }

    /** A mobile reading's standard deviation, as a share of the reading. */
    public double mobileError() {
        return mobileError;
    }

    /** A fixed reading's standard deviation, as a share of the reading. */
    public double fixedError() {
        return fixedError;
    }

    public List<Sample> samples() {
        return samples;
    }

    public int cellCount() {
        return cellLengthsM.length;
    }

    public int periodCount() {
        return samples.get(0).trueTimeS().length;
    }

    /** Collects a problem's parts; {@link #build} checks them. */
    public static final class Builder {
        private int mobileSensors;
        private double[] cellLengthsM = {};
        private int[] fixedCells = {};
        private int[] closedCells = {};
        private int[] pinnedCells = {};
        private int minSpacingCells = 1;
        private MoveTerms moveTerms = MoveTerms.FREE;
        private double failureChance;
        private Fusion fusion = Fusion.MEAN;
        private StepWindow window = StepWindow.FORWARD;
        private double flowWeight = 1;
        private double mobileError;
        private double fixedError;
        private List<Sample> samples = List.of();

        private Builder() {}

        public Builder mobileSensors(int count) {
            mobileSensors = count;
            return this;
        }

        public Builder cellLengthsM(double[] lengthsM) {
            cellLengthsM = lengthsM.clone();
            return this;
        }

        public Builder fixedCells(int[] cells) {
            fixedCells = cells.clone();
            return this;
        }

        public Builder closedCells(int[] cells) {
            closedCells = cells.clone();
            return this;
        }

        public Builder pinnedCells(int[] cells) {
            pinnedCells = cells.clone();
            return this;
        }

        public Builder minSpacingCells(int cells) {
            minSpacingCells = cells;
            return this;
        }

        public Builder moveTerms(MoveTerms terms) {
            moveTerms = terms;
            return this;
        }

        public Builder failureChance(double chance) {
            failureChance = chance;
            return this;
        }

        public Builder fusion(Fusion rule) {
            fusion = rule;
            return this;
        }

        public Builder window(StepWindow steps) {
            window = steps;
            return this;
        }

        public Builder flowWeight(double weight) {
            flowWeight = weight;
            return this;
        }

        public Builder mobileError(double share) {
            mobileError = share;
            return this;
        }

        public Builder fixedError(double share) {
            fixedError = share;
            return this;
        }

        public Builder samples(List<Sample> days) {
            samples = List.copyOf(days);
            return this;
        }

        /** Throws {@link InvalidProblemException} at the first fault. */
        public Problem build() {
            Problem problem = new Problem(this);
            ProblemChecks.check(problem);
            return problem;
        }
    }
}
