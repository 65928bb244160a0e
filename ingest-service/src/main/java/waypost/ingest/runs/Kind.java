package waypost.ingest.runs;

import java.util.Locale;

/** What a simulator's file names. Vissim numbers each kind from 1, so a number alone may mean several things. */
public enum Kind {
    DETECTOR,
    POINT,
    SECTION,
    LINK,
    LOOP,
    EDGE;

    boolean hasLength() {
        return this == SECTION || this == LINK || this == EDGE;
    }

    String noun() {
        return name().toLowerCase(Locale.ROOT);
    }

    String qualify(String name) {
        return noun() + " " + name;
    }
}
