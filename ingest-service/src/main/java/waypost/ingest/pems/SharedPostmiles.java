package waypost.ingest.pems;

import java.util.HashMap;
import java.util.Map;

/** Two stations may share a postmile. Each keeps its readings, a millimetre from the other, in all files alike. */
final class SharedPostmiles {
    private final Map<Long, Map<String, Long>> nudgesMm = new HashMap<>();

    long distanceMm(String station, long ofPostmileMm) {
        Map<String, Long> byStation = nudgesMm.computeIfAbsent(ofPostmileMm, mm -> new HashMap<>());
        return ofPostmileMm + byStation.computeIfAbsent(station, id -> (long) byStation.size());
    }
}
