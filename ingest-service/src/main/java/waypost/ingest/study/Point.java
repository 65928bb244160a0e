package waypost.ingest.study;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import waypost.ingest.solve.SolveStatus;

/**
 * One solve of a study. Its figures are null until it has a result, and are those of its evaluation: seconds per
 * period, on the held-back days where there are any.
 *
 * @param value what the study's kind varies
 * @param parkedErrorS null in a study of periods, whose {@code errorS} is judged on the shortest period
 * @param flow the vehicles that the plan's sensors see in a period, on the fit days
 * @param cost the sensors at the planner's prices, in a study that has some
 */
public record Point(
        UUID solveId,
        SolveStatus status,
        double value,
        boolean permanent,
        @Nullable Double errorS,
        @Nullable Double parkedErrorS,
        @Nullable Double evenSpacingS,
        @Nullable Double flow,
        @Nullable Double cost) {}
