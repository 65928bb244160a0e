package waypost.ingest.corridor;

import java.util.Set;

public enum SiteKind {
    SENSOR,
    EXIT,
    ENTRANCE,
    PLACE;

    static final Set<SiteKind> SENSORS = Set.of(SENSOR);
    static final Set<SiteKind> PLACES = Set.of(EXIT, ENTRANCE, PLACE);
}
