package waypost.ingest.traffic;

import java.util.List;
import java.util.Locale;
import waypost.ingest.road.PileColumn;

/** What a plain table's column is for. A planner can name its heading in the form field of the same name. */
public enum Role {
    TIME("time", "time_s", "time_min", "unix_time"),
    PILE("pile", "km", "milepost"),
    STATION("station", "name", "id"),
    SPEED("speed_kmh", "speed_mph", "speed_ms", "speed"),
    FLOW("count", "flow_vph", "flow");

    /** The answer that leaves a role without a column. */
    static final String NONE = "none";

    @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
    private final List<String> names;

    Role(String... names) {
        this.names = List.of(names);
    }

    List<String> names() {
        return this == PILE ? PileColumn.NAMES : names;
    }

    public String field() {
        return name().toLowerCase(Locale.ROOT) + "Column";
    }
}
