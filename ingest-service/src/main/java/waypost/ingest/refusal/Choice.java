package waypost.ingest.refusal;

/** An answer that a question offers: the value to send, and its words for a planner. */
public record Choice(String value, String label) {
    public static Choice of(String value) {
        return new Choice(value, value);
    }
}
