package waypost.core.problem;

/** A problem that cannot be solved as given. The message is one line with the place, the value and a remedy. */
public final class InvalidProblemException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String field;

    public InvalidProblemException(String field, String message) {
        super(message.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " "));
        this.field = field;
    }

    /** The problem file's name for the field at fault; empty when the fault is in the file as a whole. */
    public String field() {
        return field;
    }
}
