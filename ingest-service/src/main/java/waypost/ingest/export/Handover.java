package waypost.ingest.export;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import waypost.ingest.corridor.CorridorEntity;
import waypost.ingest.road.Chainage;
import waypost.ingest.solve.SolveEntity;

/** A plan as a crew gets it: one table of stays, which every format writes, and a few lines about it. */
record Handover(String corridorName, String planName, List<Stay> stays, Map<String, String> about) {
    static final List<String> HEADER = List.of(
            "corridor", "plan", "sensor", "stay", "from", "to", "pile", "cell", "lon", "lat", "distance_to_next_m");

    static Handover of(SolveEntity solve) {
        CorridorEntity corridor = solve.corridor();
        Chainage chainage = corridor.chainage();
        Map<String, String> about = new LinkedHashMap<>();
        about.put("Corridor", corridor.name);
        about.put("Direction of travel", chainage.label(0) + " to " + chainage.label(chainage.lengthMm()));
        about.put("Plan", solve.name);
        about.put("Data", solve.dataset.name);
        about.put("Time zone", corridor.timeZone);
        about.put("Coordinates", "WGS84");
        about.put("Result", solve.evaluation == null ? "The search had not ended." : solve.evaluation.summary());
        about.put("Truth", solve.setup.truth());
        if (corridor.note != null) {
            about.put("Note", corridor.note);
        }
        List<Stay> stays = Stay.list(solve.getPlanOrRefuse().cells(), solve.setup.periods(), chainage, corridor.line());
        return new Handover(corridor.name, solve.name, stays, about);
    }

    /** Texts, numbers and nulls, in the order of the header. */
    List<@Nullable Object> row(Stay stay) {
        return Arrays.asList(
                corridorName,
                planName,
                stay.sensor(),
                stay.stay(),
                stay.from(),
                stay.to(),
                stay.pile(),
                stay.cell(),
                stay.lon(),
                stay.lat(),
                stay.distanceToNextM());
    }
}
