package waypost.ingest.adjust;

import org.jspecify.annotations.Nullable;
import waypost.ingest.solve.Evaluation;

/** The rule that a draft breaks, or else how it scores. */
public record Trial(
        @Nullable BrokenRule violation, @Nullable Evaluation evaluation) {}
