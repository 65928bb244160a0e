package waypost.ingest.field;

import java.util.List;
import java.util.Optional;
import waypost.ingest.readings.Reach;
import waypost.ingest.refusal.Words;
import waypost.ingest.road.Chainage;

/** A stretch of road and a run of periods without readings, too large to fill. */
record Hole(long fromMm, long toMm, int fromPeriod, int toPeriod) {

    /** The earliest hole. A station that is silent for long is no hole while its neighbours are near enough. */
    static Optional<Hole> find(List<StationPeriods> stations, Chainage chainage, int periodCount) {
        for (int period = 0; period < periodCount; period++) {
            Optional<Hole> hole = findIn(stations, chainage, period);
            if (hole.isPresent()) {
                int end = period + 1;
                while (end < periodCount
                        && findIn(stations, chainage, end)
                                .filter(hole.get()::overlaps)
                                .isPresent()) {
                    end++;
                }
                return Optional.of(new Hole(hole.get().fromMm, hole.get().toMm, period, end));
            }
        }
        return Optional.empty();
    }

    String describe(Chainage chainage, Span span) {
        return "it has no readings from " + chainage.label(fromMm) + " to " + chainage.label(toMm) + " ("
                + Words.length((toMm - fromMm) / 1000.0) + ") between " + span.clockAt(fromPeriod) + " and "
                + span.clockAt(toPeriod);
    }

    private boolean overlaps(Hole other) {
        return fromMm < other.toMm && other.fromMm < toMm;
    }

    private static Optional<Hole> findIn(List<StationPeriods> stations, Chainage chainage, int period) {
        List<StationPeriods> heard =
                stations.stream().filter(station -> !station.silent.get(period)).toList();
        long fromMm = 0;
        for (int next = 0; next <= heard.size(); next++) {
            long toMm = next == heard.size() ? chainage.lengthMm() : heard.get(next).distanceMm;
            var onRoad = new Hole(chainage.clampMm(fromMm), chainage.clampMm(toMm), period, period + 1);
            // With no station heard, even a short road is a hole. A station beyond an end never makes one larger.
            if (heard.isEmpty() || onRoad.toMm - onRoad.fromMm > Reach.LONGEST_GAP_MM) {
                return Optional.of(onRoad);
            }
            fromMm = Math.max(fromMm, next == heard.size() ? 0 : heard.get(next).endMm);
        }
        return Optional.empty();
    }
}
