package waypost.ingest.runs;

import java.util.Objects;

/** A sound file that holds too little. Among others it is left out with its reason; alone it is refused with it. */
public final class Unusable extends RuntimeException {
    public Unusable(String reason) {
        super(reason);
    }

    String reason() {
        return Objects.requireNonNull(getMessage());
    }
}
