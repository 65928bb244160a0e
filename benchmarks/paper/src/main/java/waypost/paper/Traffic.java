package waypost.paper;

import java.util.Locale;

enum Traffic {
    FREE(1),
    CONGESTED(2);

    /** The two must not share a draw of the noise, which would make their plans alike. */
    final int noiseSeed;

    Traffic(int noiseSeed) {
        this.noiseSeed = noiseSeed;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
