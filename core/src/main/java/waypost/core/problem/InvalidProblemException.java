package waypost.core.problem;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A problem that cannot be solved as given. The message is one line with the place, the value and a remedy. */
public final class InvalidProblemException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String field;

    private final @Nullable RuleClash clash;

    public InvalidProblemException(String field, String message) {
        this(field, message, null);
    }

    InvalidProblemException(String field, String message, @Nullable RuleClash clash) {
        super(message.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " "));
        this.field = field;
        this.clash = clash;
    }

    /** For callers that word a clash of rules in their own terms. */
    public Optional<RuleClash> clash() {
        return Optional.ofNullable(clash);
    }

    /** The problem file's name for the field at fault; empty when the fault is in the file as a whole. */
    public String field() {
        return field;
    }
}
