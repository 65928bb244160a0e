package waypost.core.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the cost of a move was chosen: plans made on some of the samples were scored on the others.
 *
 * @param candidates from parked to free moves; empty unless the outcome is {@code CHECKED}
 */
public record MoveCheck(Outcome outcome, int folds, List<Candidate> candidates) {
    public enum Outcome {
        CHECKED("checked"),
        /** Nothing could be held back, so moves are free, as in the paper. */
        ONE_SAMPLE("one_sample"),
        /** The sensors stay parked. */
        OUT_OF_TIME("out_of_time");

        private final String id;

        Outcome(String id) {
            this.id = id;
        }

        /** The name in files. */
        public String id() {
            return id;
        }
    }

    /**
     * One way of moving, as it did on the samples held back.
     *
     * @param moveCostS null for parked sensors
     * @param errorS the net error on the samples held back: a sum over the periods
     * @param moves the mean over the folds
     */
    public record Candidate(@Nullable Double moveCostS, double errorS, double moves, boolean chosen) {}

    public MoveCheck {
        candidates = List.copyOf(candidates);
    }

    public static MoveCheck notMade(Outcome reason) {
        return new MoveCheck(reason, 0, List.of());
    }

    /** The cost of a move to plan with; null to park. */
    public @Nullable Double moveCostS() {
        for (Candidate candidate : candidates) {
            if (candidate.chosen) {
                return candidate.moveCostS;
            }
        }
        return outcome == Outcome.ONE_SAMPLE ? Double.valueOf(0) : null;
    }
}
