package waypost.optimizer.command;

/** A command line that cannot be followed. */
final class UsageException extends Exception {
    private static final long serialVersionUID = 1L;

    UsageException(String reason) {
        super(reason);
    }
}
