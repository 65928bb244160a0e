package waypost.ingest.adjust;

import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;
import waypost.ingest.solve.Evaluation;

@Schema(description = "The rule that a draft breaks, or else how it scores")
public record Trial(
        @Nullable BrokenRule violation, @Nullable Evaluation evaluation) {}
